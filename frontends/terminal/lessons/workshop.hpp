// A folder for a lesson that works with files, so that it touches none of the learner's.
#pragma once

#include "frontends/terminal/lessons/lesson.hpp"

namespace boreal {

class Machine;

/// Makes a new folder with the lesson's files in it, goes there, and returns its path. The lesson's shell
/// commands find this program as boreal.
std::string openWorkshop(Machine& machine, const Lesson& lesson);
/// Removes the folder, if there is one. Files that the learner has added or changed stay, and are named.
void closeWorkshop(Machine& machine);

/// A folder that is gone is no error.
void enterFolder(const std::string& path);

} // namespace boreal
