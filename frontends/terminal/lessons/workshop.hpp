// A folder for a lesson that works with files, so that it touches none of the learner's.
#pragma once

#include "frontends/terminal/lessons/lesson.hpp"

namespace boreal {

/// Makes a new folder with the lesson's files in it, goes there, and returns its path. The lesson's shell
/// commands find this program as boreal. The folder is left behind, with whatever the learner puts there.
std::string openWorkshop(const Lesson& lesson);

/// A folder that is gone is no error.
void enterFolder(const std::string& path);

} // namespace boreal
