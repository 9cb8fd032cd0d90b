#pragma once

#include <optional>

#include "harness/sandbox/inside.hpp"
#include "harness/sandbox/watch.hpp"

namespace stringlab::sandbox {

/// The parent's hold on one running child. The destructor kills it, with its descendants.
class Process {
public:
    Process(const Limits& limits, const Work& work);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// Readable when there is something for `attend` to do.
    int pipe() const { return pipe_; }
    /// Passes on messages and enforces the limits, without waiting. Says when the child has ended.
    std::optional<Ending> attend(const OnMessage& on_message);

private:
    /// Returns whether there may be more to read.
    bool receive(const OnMessage& on_message);
    Ending ending() const;

    std::shared_ptr<Slate> slate_;
    Watch watch_;
    int reaper_ = -1;
    int pipe_ = -1;
    std::string received_;
    bool damaged_ = false;  ///< some of what was received is no message of ours
    std::optional<Ending> passed_limit_;
};

}  // namespace stringlab::sandbox
