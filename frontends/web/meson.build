# The WebAssembly module. ./dev web bundles linked.js with module/, and puts boreal.wasm beside the page.

glue = meson.project_source_root() / 'kernel/host/web/emscripten.js'
linked = executable(
  'linked',
  '../terminal/main.cpp',
  'surroundings.cpp',
  feed_sources,
  dependencies: machine,
  link_depends: glue,
  link_args: [
    # At a higher level Emscripten would shorten the names of the imports, which module/ goes by.
    '-O1',
    '--profiling-funcs',
    '--js-library=' + glue,
    '-sMODULARIZE',
    '-sENVIRONMENT=web',
    '-sINVOKE_RUN=0',
    '-sDYNCALLS',
    '-sFORCE_FILESYSTEM',
    '-sEXPORTED_FUNCTIONS=_main,_malloc',
    '-sEXPORTED_RUNTIME_METHODS=allocateUTF8',
    '-sTOTAL_STACK=1MB',
    '-sINITIAL_MEMORY=96MB',
    '-sMAXIMUM_MEMORY=2000MB',
    '-sALLOW_MEMORY_GROWTH',
    '-sMEMORY_GROWTH_LINEAR_STEP=8MB',
  ],
)

# Asyncify slows and enlarges each function that may be under way during a wait. It must assume that of any that
# makes an indirect call, so it is told of the inner interpreter, which returns to its driver for every wait.
custom_target(
  'boreal.wasm',
  output: 'boreal.wasm',
  depends: linked,
  build_by_default: true,
  command: [
    find_program('wasm-opt'),
    meson.current_build_dir() / 'linked.wasm',
    '--asyncify',
    '--pass-arg=asyncify-imports@env.borealWait,env.borealSwitchStack,env.invoke_*',
    '--pass-arg=asyncify-removelist@*Engine::interpret*',
    '-O1',
    '--strip-debug',
    '--output=@OUTPUT@',
  ],
)
