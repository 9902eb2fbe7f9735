// What the program, as opposed to a machine inside another program, asks of the operating system.
#pragma once

namespace boreal {

/// Makes a file that grows past its limit an error to report, and a closed standard output a quiet end.
void prepareProcess();

} // namespace boreal
