/* Copies to and from a program's memory, whose pointers may be wild. */
#ifndef SOFTVSP_CHECKED_H
#define SOFTVSP_CHECKED_H

#include <stdbool.h>
#include <stddef.h>

/* As memcpy, but returns false where that would crash. */
bool checked_copy(void *to, const void *from, size_t length);

/* Copies the struct at a pointer. It is false if that is null, or unreadable, which sets *failed.
 */
#define FOLLOW(copy, pointer, failed) checked_follow(&(copy), pointer, sizeof(copy), failed)

bool checked_follow(void *to, const void *from, size_t length, bool *failed);

#endif
