#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace sokosmith {

template <class... Arguments>
class MessageType;

/// An argument that is the same in every language: a name, a mark or a cell.
struct Literal {
    template <class Text>
    requires std::is_convertible_v<const Text&, std::string_view> Literal(const Text& given)
        : text(given) {}
    template <class Value>
    requires requires(Value value) { toString(value); }
    Literal(const Value& value) : text(toString(value)) {}

    std::string text;
};

struct Number {
    template <class Integer>
    requires std::is_integral_v<Integer> Number(Integer given)
        : value(static_cast<std::int64_t>(given)) {}

    std::int64_t value;
};

/// The number on which a plural depends. It stands for `%n`, and is a message's last argument.
struct Plural : Number {
    using Number::Number;
};

/// Gives a message's wording in another language. `count` picks the plural form, and is negative
/// where the wording has no `%n`.
using Translator = std::function<std::string(const char* english, int count)>;

/// Something that core has to say, not yet in any language: one of the types that this folder
/// lists, with its arguments. The default says nothing.
class Message {
public:
    // Not inline: nearly every file makes or passes a message, and seldom on a hot path.
    Message() noexcept;
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    /// Words that are no message of ours, such as the system's or those stored in a file.
    static Message literal(std::string text);
    static Message joined(std::vector<Message> parts, std::string separator);

    bool empty() const { return english_ == nullptr && text_.empty() && arguments_.empty(); }

    template <class... Arguments>
    bool is(const MessageType<Arguments...>& type) const {
        return english_ != nullptr && std::string_view(english_) == type.english();
    }

    /// As the command line, the library and result files give it.
    std::string english() const;
    std::string worded(const Translator& translate) const;

    friend bool operator==(const Message& a, const Message& b) {
        return a.english() == b.english();
    }

private:
    template <class... Arguments>
    friend class MessageType;

    void add(Message part);
    void add(Literal part);
    void add(Number part);
    void add(Plural part);

    const char* english_ = nullptr;
    std::string text_; ///< Without a wording: the literal, or what stands between the arguments.
    std::vector<Message> arguments_;
    int count_ = -1;
};

/// The English of a message, with `%1` to `%9` for its arguments. The translation tools collect
/// what is passed to these two functions.
struct Wording {
    const char* english;
    bool hasPlural;
};

consteval Wording wording(const char* english) {
    return {english, false};
}

/// As in "%n box(es)".
consteval Wording pluralWording(const char* english) {
    return {english, true};
}

/// One kind of message. A wording that does not fit the arguments does not compile.
template <class... Arguments>
class MessageType {
public:
    consteval MessageType(Wording given) : english_(given.english) {
        constexpr int counts = (0 + ... + std::is_same_v<Arguments, Plural>);
        const std::string_view text = english_;
        bool fits = given.hasPlural == (counts == 1) &&
                    given.hasPlural == (text.find("%n") != std::string_view::npos);
        for (int number = 1; number <= 9; ++number) {
            const std::array slot{'%', static_cast<char>('0' + number)};
            fits = fits && (text.find(slot.data(), 0, slot.size()) != std::string_view::npos) ==
                               (number <= static_cast<int>(sizeof...(Arguments)) - counts);
        }
        if (!fits)
            wordingDoesNotFitArguments();
    }

    constexpr const char* english() const { return english_; }

    Message operator()(Arguments... arguments) const {
        Message message;
        message.english_ = english_;
        (message.add(std::move(arguments)), ...);
        return message;
    }

private:
    static void wordingDoesNotFitArguments();

    const char* english_;
};

/// "a, b and c", of anything that makes a Literal.
Message listOf(std::vector<Literal> items);

template <class Item>
Message listOf(const std::vector<Item>& items) {
    return listOf(std::vector<Literal>(items.begin(), items.end()));
}

/// The first eight, and how many more there are.
Message firstOf(std::vector<Literal> items);

} // namespace sokosmith
