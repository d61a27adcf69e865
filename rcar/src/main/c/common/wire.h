/*
 * Messages to and from the manager, over the Unix socket that SOFTVSP_SOCKET names. Each is a
 * 32-bit length of its body, a 32-bit kind and the body, whose fields have 64 bits. A request has
 * one reply of the same kind, which starts with the result. MessageKind.java lists the fields of
 * each kind.
 */
#ifndef SOFTVSP_WIRE_H
#define SOFTVSP_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include "library.h"

enum wire_kind {
  WIRE_HELLO = 1,
  WIRE_ALLOC,
  WIRE_FREE,
  WIRE_INIT,
  WIRE_EVENTS,
  WIRE_ENTRY,
  WIRE_CANCEL,
  WIRE_STATUS,
  WIRE_QUIT,
  WIRE_DONE,
  WIRE_LOCATE,
  WIRE_PLANES
};

/* Connects and exchanges HELLO. Returns the socket, or says why not on stderr and returns -1. */
int wire_connect(void);

/* Reads a message's body into a buffer. Returns its length, or -1 if the connection is broken. */
ssize_t wire_receive(int connection, enum wire_kind kind, void *body, size_t capacity);

/* Sends a request and reads its reply. Returns false if the connection is broken. */
bool wire_call(int connection, enum wire_kind kind, const void *request, size_t length, void *reply,
               size_t capacity);

#endif
