// Draws one message, or one album, of a chat.
import { button, buttonRows, element, icon } from "./dom.js";

const TAGS = {
  bold: "b",
  italic: "i",
  underline: "u",
  strikethrough: "s",
  blockquote: "q",
};
const TAPPABLE = /((?:https?:\/\/|\bt\.me\/)[^\s<>]*[^\s<>.,;:!?)»]|(?<![^\s(«])\/[a-z]\w*)/i;

export function drawBubble(bubble, chat) {
  const { words } = chat.setup;
  const photos = bubble.files.filter((file) => file.kind === "photo");
  const others = bubble.files.filter((file) => file.kind !== "photo");
  const text = bubble.runs.map((run) => drawRun(run, chat));
  return element(
    "article",
    { className: `message ${bubble.fromBot ? "theirs" : "mine"}` },
    element("span", { className: "unseen" }, `${bubble.fromBot ? words.product : words.you}: `),
    element(
      "div",
      { className: "bubble" },
      bubble.quote && element("p", { className: "quote" }, bubble.quote),
      bubble.invoice && drawCard("div", {}, drawBadge("card"), bubble.invoice.title, words.test_payment),
      bubble.invoice && element("p", { className: "text" }, bubble.invoice.description),
      bubble.payment && drawCard("div", {}, drawBadge("card"), words.paid, bubble.payment.amount),
      photos.length && drawPhotos(photos, words),
      ...others.map((file) => (file.kind === "voice" ? drawVoice : drawFile)(file, words)),
      bubble.location && drawLocation(bubble.location, words),
      bubble.contact && drawContact(bubble.contact),
      text.length && element("p", { className: "text" }, ...text),
      element("time", { ariaHidden: "true" }, bubble.time),
    ),
    drawReply(bubble, chat),
    ...buttonRows(bubble.invoice ? [[bubble.invoice]] : [], () => drawPay(bubble, chat)),
    ...buttonRows(bubble.buttons, (key) => drawKey(key, bubble, chat)),
  );
}

function drawRun({ text, styles, url }, chat) {
  let node;
  if (url) {
    node = drawLink(text, url, chat);
  } else if (styles.includes("code") || styles.includes("pre")) {
    // A link to the bot that is meant to be copied and passed on has nowhere to go but this page.
    const isInvitation = text.startsWith(`https://t.me/${chat.setup.bot}?`);
    node = element("code", { onclick: () => (isInvitation ? chat.openLink(text) : chat.copy(text)) }, text);
  } else {
    const parts = text.split(TAPPABLE);
    node = element("span", {}, ...parts.map((part, at) => (at % 2 ? drawTappable(part, chat) : part)));
  }
  return styles.reduce((inner, style) => (TAGS[style] ? element(TAGS[style], {}, inner) : inner), node);
}

function drawTappable(text, chat) {
  if (text.startsWith("/")) return drawAction(text, () => chat.say(text));
  return drawLink(text, /^http/i.test(text) ? text : `https://${text}`, chat);
}

function drawLink(text, url, chat) {
  return drawAction(text, () => chat.openLink(url));
}

function drawAction(text, action) {
  const onclick = (event) => {
    event.preventDefault();
    action();
  };
  return element("a", { href: "#", onclick }, text);
}

function drawKey(key, bubble, chat) {
  const onclick = ({ currentTarget }) => {
    if (key.url) return chat.openLink(key.url);
    if (key.copy_text) return chat.copy(key.copy_text.text);
    currentTarget.classList.add("pressed");
    return chat.act({ press: key.callback_data, message: bubble.id });
  };
  return button({ className: key.url ? "key link" : "key", title: key.text, onclick }, key.text);
}

function drawReply(bubble, chat) {
  const { reply } = chat.setup.words;
  const onclick = () => chat.replyTo(bubble.id);
  return button({ className: "reply", ariaLabel: reply, title: reply, onclick }, icon("reply"));
}

function drawPay(bubble, chat) {
  const onclick = () => chat.act({ pay: bubble.id });
  return button({ className: "key", onclick }, `${chat.setup.words.pay} ${bubble.invoice.amount}`);
}

function drawPhotos(photos, words) {
  const links = photos.map(({ url }) =>
    element("a", { href: url, target: "_blank" }, element("img", { src: url, alt: words.photo })),
  );
  return element("div", { className: "photos" }, ...links);
}

function drawCard(tag, properties, badge, title, detail) {
  const label = element("span", {}, element("b", {}, title), element("small", {}, detail));
  return element(tag, { className: "card", ...properties }, badge, label);
}

function drawBadge(name) {
  return element("span", { className: "round" }, icon(name));
}

function drawFile({ url, name, size }, words) {
  const [unit, bytes] = size < 2 ** 20 ? [words.kilobytes, 2 ** 10] : [words.megabytes, 2 ** 20];
  const amount = Math.max(size / bytes, 0.1).toLocaleString("uk", { maximumFractionDigits: 1 });
  return drawCard("a", { href: url, download: name }, drawBadge("file"), name, `${amount} ${unit}`);
}

function drawVoice({ url }, words) {
  const audio = new Audio(url);
  const onclick = () => (audio.paused ? audio.play() : audio.pause());
  const toggle = button({ className: "round", ariaLabel: words.play, onclick }, icon("play"));
  audio.onplay = audio.onpause = () => toggle.replaceChildren(icon(audio.paused ? "play" : "pause"));
  return drawCard("div", {}, toggle, element("span", { className: "wave" }), words.voice);
}

function drawContact({ first_name, last_name = "", phone_number }) {
  return drawCard("div", {}, drawBadge("person"), `${first_name} ${last_name}`, phone_number);
}

function drawLocation({ latitude, longitude }, words) {
  const where = `${latitude.toFixed(4)}, ${longitude.toFixed(4)}`;
  const map = { className: "map", role: "img", ariaLabel: `${words.location}: ${where}` };
  return element("div", map, icon("pin"), element("small", {}, where));
}
