#include "allocation.h"

#include <fcntl.h>
#include <limits.h>

#include "wire.h"

struct location allocation_open(int connection, unsigned int hard_addr) {
  uint64_t request = hard_addr;
  struct {
    int64_t result;
    uint64_t offset;
    uint64_t remaining;
    char path[PATH_MAX];
  } reply;
  bool found = wire_call(connection, WIRE_LOCATE, &request, sizeof request, &reply, sizeof reply) &&
               reply.result == 0 && !reply.path[PATH_MAX - 1];
  int file = found ? open(reply.path, O_RDWR | O_CLOEXEC | O_NOFOLLOW) : -1;
  return (struct location){file, reply.offset, reply.remaining};
}
