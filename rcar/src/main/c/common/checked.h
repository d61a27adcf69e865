/* Copies to and from a program's memory, whose pointers may be invalid. */
#ifndef SOFTVSP_CHECKED_H
#define SOFTVSP_CHECKED_H

#include <stdbool.h>
#include <stddef.h>

/* As memcpy, but returns false where that would crash. */
bool checked_copy(void *to, const void *from, size_t length);

/*
 * Copies *pointer into the variable "copy", and returns whether it did. A null pointer only returns
 * false; an unreadable one also sets *failed.
 */
#define READ_STRUCT(copy, pointer, failed) \
  checked_read_struct(&(copy), pointer, sizeof(copy), failed)

bool checked_read_struct(void *to, const void *from, size_t length, bool *failed);

#endif
