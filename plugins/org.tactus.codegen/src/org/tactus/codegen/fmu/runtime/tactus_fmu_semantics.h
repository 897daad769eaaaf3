/*
 * Has the compiler compute what the simulator does, since an FMU cannot name compiler options. Every C file of the FMU
 * includes this first. It includes nothing, so that a host file can still choose the features of the C library.
 *
 * A build that passes the options in the Makefile's SEMANTICS defines TACTUS_FMU_HAS_SEMANTICS.
 */
#ifndef TACTUS_FMU_SEMANTICS_H
#define TACTUS_FMU_SEMANTICS_H

#if defined(TACTUS_FMU_HAS_SEMANTICS)
#elif defined(__FAST_MATH__)
#error "With -ffast-math this FMU would not compute what the simulator does."
#elif defined(__clang__)
/* Clang has no pragma for overflow or aliasing, but only its optimiser takes advantage of either. */
#pragma clang optimize off
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("wrapv", "fp-contract=off", "no-strict-aliasing")
#elif defined(_MSC_VER)
#pragma optimize("", off)
#pragma fp_contract(off)
#else
#error "Have signed overflow wrap, turn off contraction and strict aliasing, and define TACTUS_FMU_HAS_SEMANTICS."
#endif

/* No pragma gives char a sign, so the generated program spells the type with this macro. */
#if defined(__CHAR_UNSIGNED__) || defined(_CHAR_UNSIGNED)
#define TACTUS_CHAR signed char
#define TACTUS_CHAR_IS_UNSIGNED
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wpointer-sign"
#endif
#else
#define TACTUS_CHAR char
#endif

#endif
