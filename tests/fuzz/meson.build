foreach target : ['brackets', 'document', 'family', 'matrices', 'matrix', 'number']
  name = 'fuzz-' + target
  if get_option('fuzz')
    executable(name, name + '.c', dependencies: model, link_args: '-fsanitize=fuzzer')
  else
    # Compiled all the same, so that warnings and lint cover it.
    static_library(name, name + '.c', dependencies: model)
  endif
endforeach
