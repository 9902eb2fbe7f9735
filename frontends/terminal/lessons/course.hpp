// Choosing a lesson, and starting it.
#pragma once

#include <string>

namespace boreal {

class Machine;
struct Options;

/// Sets the level and the ring that the lesson was written for.
void applyLessonOptions(const std::string& name, Options& options);

/// The boot dictionary has been loaded. An empty name asks for the list of lessons.
void startLesson(Machine& m, const std::string& name);

} // namespace boreal
