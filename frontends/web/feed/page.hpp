// Tells the page what it shows beside the terminal. frontends/web/page/events.ts describes the events.
#pragma once

#include <functional>
#include <string_view>

namespace boreal {

class Course;
class Machine;

/// For each machine, before it boots. The course is null outside a lesson.
void attachPage(Machine& machine, Course* course, std::function<void(std::string_view json)> send);

} // namespace boreal
