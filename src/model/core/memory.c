#include "model/core/memory.h"
#include "model/core/flint-internal.h"

static void (*out_of_memory)(void);

static void *
checked(void *memory, size_t size)
{
  if (!memory && size > 0)
    out_of_memory();
  return memory;
}

static void *
allocate(size_t size)
{
  return checked(malloc(size), size);
}

static void *
allocate_zeros(size_t count, size_t size)
{
  return checked(calloc(count, size), MIN(count, size));
}

static void *
reallocate(void *memory, size_t size)
{
  return checked(realloc(memory, size), size);
}

static void *
reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
  return reallocate(memory, size);
}

void
qd_on_out_of_memory(void (*end)(void))
{
  out_of_memory = end;
  mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
  __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
}
