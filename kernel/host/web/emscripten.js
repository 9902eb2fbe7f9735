// What Emscripten must know when it links: the names of imports.hpp, and which of its own parts to hand out.

// The functions themselves are given when the module is instantiated.
for (const name of [
  'IsTerminal', 'Rows', 'Columns', 'Write', 'Read', 'Wait', 'TakeInterrupt', 'TakeResize', 'PrepareStack',
  'SwitchStack', 'HasPage', 'TellPage', 'Exit',
]) {
  LibraryManager.library['boreal' + name] = function () {};
}

mergeInto(LibraryManager.library, {
  // Its own version goes by the name that the file had when it was opened.
  __syscall_fstat64__deps: ['$SYSCALLS'],
  __syscall_fstat64: function (descriptor, status) {
    var node = SYSCALLS.getStreamFromFD(descriptor).node;
    return SYSCALLS.doStat(function () { return node.node_ops.getattr(node); }, '', status);
  },

  // The exceptions that are being handled belong to their processor stack.
  $swapExceptions__deps: ['$exceptionCaught', '$exceptionLast', '$uncaughtExceptionCount'],
  $swapExceptions: function (next) {
    var present = [exceptionCaught, exceptionLast, uncaughtExceptionCount];
    exceptionCaught = next ? next[0] : [];
    exceptionLast = next ? next[1] : 0;
    uncaughtExceptionCount = next ? next[2] : 0;
    return present;
  },

  $runtime__deps: ['$FS', '$ENV', '$ERRNO_CODES', '$swapExceptions'],
  $runtime__postset:
    'Module.runtime = function () { return { FS: FS, ENV: ENV, errors: ERRNO_CODES, swapExceptions: swapExceptions }; };',
  $runtime: {},
});
DEFAULT_LIBRARY_FUNCS_TO_INCLUDE.push('$runtime');
