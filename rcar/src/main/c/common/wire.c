#include "wire.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { VERSION = 1, HELLO_OVERLOADED = -4 };

struct header {
  uint32_t length;
  uint32_t kind;
};

/* Sends header and body in one system call, so that the manager wakes only once. */
static bool send_message(int connection, enum wire_kind kind, const void *body, size_t length) {
  struct header header = {(uint32_t)length, kind};
  struct iovec parts[] = {{&header, sizeof header}, {(void *)body, length}};
  struct msghdr message = {.msg_iov = parts, .msg_iovlen = 2};
  while (parts[0].iov_len + parts[1].iov_len > 0) {
    ssize_t sent = sendmsg(connection, &message, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) {
      return false;
    }
    for (struct iovec *part = parts; sent > 0; part++) {
      size_t step = (size_t)sent < part->iov_len ? (size_t)sent : part->iov_len;
      part->iov_base = (char *)part->iov_base + step;
      part->iov_len -= step;
      sent -= (ssize_t)step;
    }
  }
  return true;
}

static bool receive_all(int connection, void *into, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t count = recv(connection, (char *)into + done, length - done, 0);
    if (count > 0) {
      done += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

ssize_t wire_receive(int connection, enum wire_kind kind, void *body, size_t capacity) {
  struct header header;
  bool whole = receive_all(connection, &header, sizeof header) && header.kind == (uint32_t)kind &&
               header.length >= sizeof(int64_t) && header.length <= capacity &&
               receive_all(connection, body, header.length);
  return whole ? (ssize_t)header.length : -1;
}

bool wire_call(int connection, enum wire_kind kind, const void *request, size_t length, void *reply,
               size_t capacity) {
  memset(reply, 0, capacity);
  if (send_message(connection, kind, request, length) &&
      wire_receive(connection, kind, reply, capacity) >= 0) {
    return true;
  }
  /* The stream may have stopped in mid-message, so no later call may use it. */
  shutdown(connection, SHUT_RDWR);
  return false;
}

/* Connects and exchanges HELLO. Returns null, or a description of what went wrong. */
static const char *handshake(int connection, const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (strlen(path) >= sizeof address.sun_path) {
    return strerror(ENAMETOOLONG);
  }
  strcpy(address.sun_path, path);
  while (connect(connection, (struct sockaddr *)&address, sizeof address) != 0 &&
         errno != EISCONN) {
    if (errno != EINTR) {
      return strerror(errno);
    }
  }
  int64_t version = VERSION;
  int64_t result;
  /* An overloaded manager answers and hangs up without reading, so sending may fail. */
  send_message(connection, WIRE_HELLO, &version, sizeof version);
  if (wire_receive(connection, WIRE_HELLO, &result, sizeof result) < 0) {
    return "it closed the connection";
  }
  if (result == HELLO_OVERLOADED) {
    return "it is out of file descriptors, threads or memory";
  }
  return result == 0 ? NULL : "it is another version of SoftVSP";
}

int wire_connect(void) {
  const char *path = getenv("SOFTVSP_SOCKET");
  if (!path || !*path) {
    fputs("softvsp: SOFTVSP_SOCKET is not set; run this program with 'softvsp exec'\n", stderr);
    return -1;
  }
  int connection = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const char *fault = connection < 0 ? strerror(errno) : handshake(connection, path);
  if (!fault) {
    return connection;
  }
  fprintf(stderr, "softvsp: cannot reach the manager at %s: %s\n", path, fault);
  if (connection >= 0) {
    close(connection);
  }
  return -1;
}
