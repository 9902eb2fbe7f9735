-- A hot loop round a function in a shared library.

local ffi = require("ffi")
ffi.cdef("long add(long a, long b);")
local library = ffi.load("./libadd.so")

local sum = ffi.new("long", 0)
for i = 0, 50000000 - 1 do
  sum = library.add(sum, i)
end
print((tostring(sum):gsub("LL", "")))
