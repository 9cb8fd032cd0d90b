#pragma once

#include <memory>
#include <utility>

namespace stringlab {

/// Holds a struct that a problem's folder defines for its parameters, so that a new parameter
/// needs no edit outside that folder. The struct has `==`, and its members' initial values are the
/// defaults. An algorithm reads it once, before its loops: `query.own.get<Scoring>()`.
class OwnParameters {
public:
    /// The defaults, if nothing was set. Throws std::bad_cast if another struct was.
    template <class Struct>
    const Struct& get() const {
        static const Struct defaults{};
        return held_ ? dynamic_cast<const Holder<Struct>&>(*held_).value : defaults;
    }

    template <class Struct>
    void set(Struct value) {
        if (value == Struct{}) {
            held_.reset();
        } else {
            held_ = std::make_shared<const Holder<Struct>>(std::move(value));
        }
    }

    /// Sets one member, as in `set(&Scoring::open, 5)`.
    template <class Struct, class Member, class Given>
    void set(Member Struct::*member, Given value) {
        Struct changed = get<Struct>();
        changed.*member = static_cast<Member>(std::move(value));
        set(std::move(changed));
    }

    bool operator==(const OwnParameters& other) const {
        return held_ == other.held_ || (held_ && other.held_ && held_->equals(*other.held_));
    }

private:
    struct Held {
        virtual ~Held() = default;
        virtual bool equals(const Held& other) const = 0;
    };

    template <class Struct>
    struct Holder final : Held {
        explicit Holder(Struct given) : value(std::move(given)) {}

        bool equals(const Held& other) const override {
            const auto* same_type = dynamic_cast<const Holder*>(&other);
            return same_type != nullptr && same_type->value == value;
        }

        Struct value;
    };

    /// Null for the defaults. It is never changed in place, so copies may share it.
    std::shared_ptr<const Held> held_;
};

}  // namespace stringlab
