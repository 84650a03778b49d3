// The call instructions through which a plan's handlers are reached, for x86-64.
//
// Group n is called from site n % SITES, which runs on into the next site unless the handler says
// to jump. So each call has one target, which the host remembers, and the host always knows where a
// return goes. Each site also has a jump of its own, for the same reason.
//
// Their size decides the speed, so the jumps lie among the sites, in reach of a short branch. A
// block is eight jumps, sixteen sites, a hop to the next block's sites, and eight more jumps.
#include "z80_plan_parts.h"

#if Z80_HAS_PLANS

#define BLOCKS 512
#define BLOCK_SIZE 320
#define FIRST_SITE 56
#define TEXT(number) QUOTED(number)
#define QUOTED(text) #text

enum { BLOCK_SITES = 16, SITE_SIZE = 12 };

_Static_assert(offsetof(struct z80_group, handler) == 0 && offsetof(struct z80_group, site) == 8,
               "the sites know a group's layout");

extern const char z80_sites[];

// The CPU stays in rbx. The group is in rax and the timer in rdx, as a handler returns them.
// clang-format off
__asm__(
    "   .pushsection .text\n"
    "   .globl z80_enter_sites, z80_sites, z80_exit_site\n"
    "   .type z80_enter_sites, @function\n"
    "z80_enter_sites:\n"
    "   .cfi_startproc\n"
    "   push %rbx\n"
    "   .cfi_adjust_cfa_offset 8\n"
    "   .cfi_rel_offset %rbx, 0\n"
    "   mov %rdi, %rbx\n"
    "   mov %rsi, %rax\n"
    "   notrack jmp *8(%rax)\n"

    "   .macro z80_site jump\n"
    "   mov %rbx, %rdi\n"
    "   mov %rax, %rsi\n"
    "   call *(%rax)\n"
    "   test $1, %al\n"
    "   .byte 0x75, \\jump\n" // JNZ, written out so that no assembler picks the long form
    "   .endm\n"
    "   .macro z80_jumps\n"
    "   .rept 8\n"
    "   dec %rax\n"
    "   notrack jmp *8(%rax)\n"
    "   .endr\n"
    "   .endm\n"

    "   .p2align 6\n"
    "z80_sites:\n"
    "   .rept " TEXT(BLOCKS) "\n"
    "   z80_jumps\n"
    "   .irp n, 0, 1, 2, 3, 4, 5, 6, 7\n"
    "   z80_site (7*\\n-56-12*(\\n+1))\n"
    "   .endr\n"
    "   .irp n, 0, 1, 2, 3, 4, 5, 6, 7\n"
    "   z80_site (12*(7-\\n)+16+7*\\n)\n"
    "   .endr\n"
    "   .byte 0xE9\n"         // JMP
    "   .long 11 + 56 + 56\n"
    "   .fill 11, 1, 0xCC\n"
    "   z80_jumps\n"
    "   .endr\n"
    "   .org z80_sites + " TEXT(BLOCKS) " * " TEXT(BLOCK_SIZE) " + " TEXT(FIRST_SITE) ", 0xCC\n"
    "   jmp z80_sites + " TEXT(FIRST_SITE) "\n"

    "z80_exit_site:\n"
    "   pop %rbx\n"
    "   .cfi_adjust_cfa_offset -8\n"
    "   ret\n"
    "   .cfi_endproc\n"
    "   .size z80_enter_sites, . - z80_enter_sites\n"
    "   .popsection\n");
// clang-format on

const void *z80_site_of(size_t group)
{
    return z80_sites + group / BLOCK_SITES % BLOCKS * BLOCK_SIZE + FIRST_SITE +
           group % BLOCK_SITES * SITE_SIZE;
}

#endif
