#include "wire.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { VERSION = 1, GREETING_OVERLOADED = -4 };

struct header {
  uint32_t length;
  uint32_t kind;
};

/* One system call for both parts, so that the manager wakes once. */
static bool send_message(int link, enum wire_kind kind, const void *body, size_t length) {
  struct header header = {(uint32_t)length, kind};
  struct iovec parts[] = {{&header, sizeof header}, {(void *)body, length}};
  struct msghdr message = {.msg_iov = parts, .msg_iovlen = 2};
  while (parts[0].iov_len + parts[1].iov_len > 0) {
    ssize_t sent = sendmsg(link, &message, MSG_NOSIGNAL);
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

static bool receive_all(int link, void *into, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t count = recv(link, (char *)into + done, length - done, 0);
    if (count > 0) {
      done += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

ssize_t wire_receive(int link, enum wire_kind kind, void *body, size_t room) {
  struct header header;
  bool whole = receive_all(link, &header, sizeof header) && header.kind == (uint32_t)kind &&
               header.length >= sizeof(int64_t) && header.length <= room &&
               receive_all(link, body, header.length);
  return whole ? (ssize_t)header.length : -1;
}

bool wire_call(int link, enum wire_kind kind, const void *request, size_t length, void *reply,
               size_t room) {
  memset(reply, 0, room);
  if (send_message(link, kind, request, length) && wire_receive(link, kind, reply, room) >= 0) {
    return true;
  }
  /* The stream may have stopped in mid-message, so no later call may use it. */
  shutdown(link, SHUT_RDWR);
  return false;
}

/* Returns null, or what went wrong. */
static const char *greet(int link, const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (strlen(path) >= sizeof address.sun_path) {
    return strerror(ENAMETOOLONG);
  }
  strcpy(address.sun_path, path);
  while (connect(link, (struct sockaddr *)&address, sizeof address) != 0 && errno != EISCONN) {
    if (errno != EINTR) {
      return strerror(errno);
    }
  }
  int64_t version = VERSION;
  int64_t result;
  /* An overloaded manager answers and hangs up without reading, so sending may fail. */
  send_message(link, WIRE_HELLO, &version, sizeof version);
  if (wire_receive(link, WIRE_HELLO, &result, sizeof result) < 0) {
    return "it closed the connection";
  }
  if (result == GREETING_OVERLOADED) {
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
  int link = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const char *fault = link < 0 ? strerror(errno) : greet(link, path);
  if (!fault) {
    return link;
  }
  fprintf(stderr, "softvsp: cannot reach the manager at %s: %s\n", path, fault);
  if (link >= 0) {
    close(link);
  }
  return -1;
}
