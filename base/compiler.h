/* Hints that GCC and Clang understand and other compilers may do without. */
#ifndef GALLEY_BASE_COMPILER_H
#define GALLEY_BASE_COMPILER_H

#ifdef __GNUC__
#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))
#define NEVER_INLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define RETURNS_NONNULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(pattern, first)
#define NEVER_INLINE
#define ALWAYS_INLINE inline
#define RETURNS_NONNULL
#endif

/* On an external definition: asks GCC to inline it into other files when they are linked. */
#if defined __GNUC__ && !defined __clang__
#define LINKER_INLINE inline
#else
#define LINKER_INLINE
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
