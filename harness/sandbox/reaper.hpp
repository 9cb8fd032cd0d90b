#pragma once

#include <functional>

#include "harness/sandbox/inside.hpp"

/// A reaper is the process between a parent and each of its children. It runs none of the work. The
/// kernel hands it every orphan among the child's descendants, even one that has called `setsid`.
/// When the child ends, the parent asks for it, or the parent dies, the reaper kills them all and
/// then exits. It is in a session of its own, so it outlives a SIGKILL to our process group.
namespace stringlab::sandbox {

/// Forks a reaper, which forks a child that calls `live`, and returns the reaper's id. The reaper
/// writes the child's id and wait status to the slate. Throws std::system_error.
int start_reaper(Slate& slate, const std::function<void()>& live);

/// Asks a reaper to kill its child, and does not wait for that.
void ask_to_kill(int reaper);

/// Returns whether the reaper has exited. Its id is then no longer ours to use.
enum class Wait { no, yes };
bool has_exited(int reaper, Wait wait);

}  // namespace stringlab::sandbox
