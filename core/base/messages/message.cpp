#include "core/base/messages/message.h"

#include "core/base/messages/files.h"

namespace sokosmith {
namespace messages {
constexpr MessageType<Message, Literal> lastOfList = wording("%1 and %2");
} // namespace messages

namespace {

/// Keeps or drops each ending in brackets, as in "box(es)".
std::string englishForm(const char* english, int count) {
    std::string text = english;
    if (count < 0)
        return text;
    for (const std::string_view ending : {"(s)", "(es)"})
        for (std::size_t at = 0; (at = text.find(ending, at)) != std::string::npos;)
            text.replace(at, ending.size(), count == 1 ? "" : ending.substr(1, ending.size() - 2));
    return text.replace(text.find("%n"), 2, std::to_string(count));
}

} // namespace

Message::Message() noexcept = default;
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

void Message::add(Message part) {
    arguments_.push_back(std::move(part));
}

void Message::add(Literal part) {
    add(literal(std::move(part.text)));
}

void Message::add(Number part) {
    add(literal(std::to_string(part.value)));
}

void Message::add(Plural part) {
    count_ = static_cast<int>(part.value);
}

Message Message::literal(std::string text) {
    Message message;
    message.text_ = std::move(text);
    return message;
}

Message Message::joined(std::vector<Message> parts, std::string separator) {
    if (parts.size() <= 1)
        return parts.empty() ? Message() : std::move(parts.front());
    Message message = literal(std::move(separator));
    message.arguments_ = std::move(parts);
    return message;
}

std::string Message::english() const {
    return worded(englishForm);
}

std::string Message::worded(const Translator& translate) const {
    if (english_ == nullptr && arguments_.empty())
        return text_;
    std::string text;
    if (english_ == nullptr) {
        for (const Message& part : arguments_)
            text += (&part == arguments_.data() ? "" : text_) + part.worded(translate);
        return text;
    }
    // In one pass, so that a `%1` in a file's name or a title stays as it is.
    const std::string form = translate(english_, count_);
    for (std::size_t at = 0; at < form.size(); ++at) {
        const auto slot = static_cast<std::size_t>(form[at + 1] - '1');
        if (form[at] == '%' && slot < arguments_.size()) {
            text += arguments_[slot].worded(translate);
            ++at;
        } else {
            text += form[at];
        }
    }
    return text;
}

Message firstOf(std::vector<Literal> items) {
    constexpr std::size_t maxNamed = 8;
    if (items.size() <= maxNamed)
        return listOf(std::move(items));
    return messages::andSoManyMore(listOf({items.begin(), items.begin() + maxNamed}),
                                   items.size() - maxNamed);
}

Message listOf(std::vector<Literal> items) {
    std::vector<Message> leading;
    for (std::size_t at = 0; at + 1 < items.size(); ++at)
        leading.push_back(Message::literal(std::move(items[at].text)));
    if (leading.empty())
        return items.empty() ? Message() : Message::literal(items.front().text);
    return messages::lastOfList(Message::joined(std::move(leading), ", "), items.back());
}

} // namespace sokosmith
