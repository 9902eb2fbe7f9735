// What surrounds the terminal: on the web, a page.
#pragma once

namespace boreal {

class Course;
class Machine;

/// For each machine, before it boots. The course is null outside a lesson.
void attachSurroundings(Machine& machine, Course* course);

} // namespace boreal
