// One person's chat with the bot.
import { drawBubble } from "./bubbles.js";
import { button, buttonRows } from "./dom.js";
import { Sheet } from "./sheet.js";

const TOAST_MILLISECONDS = 3500;
const MARGIN_PIXELS = 16;

export class Chat {
  constructor(seat, setup, onDeepLink) {
    Object.assign(this, { seat, setup, onDeepLink, ...setup.seats[seat] });
    this.root = document.querySelector("#chat").content.firstElementChild.cloneNode(true);
    Object.assign(this.root, { id: seat, ariaLabel: this.title });
    this.find(".seat").textContent = this.title;
    this.find(".name").textContent = this.name;
    this.sheet = new Sheet(this.find(".sheet"));
    this.shown = new Map();
    this.menu = {};
    this.sending = Promise.resolve();
    this.find(".examples").append(
      ...this.examples.map((text) => button({ onclick: () => this.say(text) }, text)),
    );
    this.wireComposer();
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  wireComposer() {
    const form = this.find("form");
    const input = this.find("textarea");
    form.onsubmit = (event) => {
      event.preventDefault();
      if (input.value.trim()) this.say(input.value);
      input.value = "";
      input.focus();
    };
    input.onkeydown = (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      form.requestSubmit();
    };
    for (const picker of form.querySelectorAll("[type=file]")) {
      picker.onchange = () => {
        this.upload(picker.name, picker.files);
        picker.value = "";
      };
    }
    this.root.ondragover = (event) => event.preventDefault();
    this.root.ondrop = (event) => {
      event.preventDefault();
      this.upload("photos", event.dataTransfer.files);
    };
    this.find(".replying button").onclick = () => this.replyTo(0);
    this.find(".menu").onclick = () => this.chooseCommand();
    this.find(".attach").onclick = () => this.chooseAttachment();
  }

  // Returns how many messages of the bot are new.
  update({ order, bubbles, keyboard, menu, toasts, pressing, replying }) {
    const focused = this.root.contains(document.activeElement) && document.activeElement;
    const arrived = bubbles.filter(({ id, fromBot }) => fromBot && !this.shown.has(id));
    const heading = this.headingOf(this.tapped);
    for (const bubble of bubbles) this.place(bubble);
    for (const [id, node] of this.shown) {
      if (order.includes(id)) continue;
      node.remove();
      this.shown.delete(id);
    }
    this.menu = menu;
    this.showKeyboard(keyboard);
    this.find(".replying").hidden = !replying;
    this.find(".replying .quote").textContent = replying;
    if (this.tapped || this.root.querySelectorAll(".mine").length > 1) this.find(".examples").hidden = true;
    if (!pressing) this.root.querySelectorAll(".pressed").forEach((key) => key.classList.remove("pressed"));
    if (focused && document.activeElement === document.body) this.find(".scroller").focus();
    if (arrived.length) {
      this.find(".scroller").scrollTop = 0;
      this.showBeginning(arrived.at(-1).id);
    } else if (this.shown.has(this.tapped) && this.headingOf(this.tapped) !== heading) {
      // The tap opened another screen, rather than ticking something on the same one.
      this.showBeginning(this.tapped);
    }
    for (const { text, alert } of toasts) {
      if (alert) this.sheet.open([text, [{ label: this.setup.words.ok }]]);
      else this.toast(text);
    }
    return arrived.length;
  }

  headingOf(id) {
    return this.shown.get(id)?.textContent.split("\n")[0];
  }

  // A message taller than the view is read from its top.
  showBeginning(id) {
    const scroller = this.find(".scroller");
    const hidden = scroller.getBoundingClientRect().top - this.shown.get(id).getBoundingClientRect().top;
    if (hidden > 0) scroller.scrollTop -= hidden + MARGIN_PIXELS;
  }

  place(bubble) {
    const node = drawBubble(bubble, this);
    const old = this.shown.get(bubble.id);
    this.shown.set(bubble.id, node);
    if (!old) {
      node.classList.add("new");
      this.find(".log").append(node);
      return;
    }
    // An edit must not throw someone who uses the keyboard out of the message.
    const position = [...old.querySelectorAll(".key")].indexOf(document.activeElement);
    old.replaceWith(node);
    const keys = node.querySelectorAll(".key");
    if (position >= 0) (keys[position] ?? keys[0])?.focus({ preventScroll: true });
  }

  showKeyboard(rows) {
    if (JSON.stringify(rows) === this.keyboard) return;
    this.keyboard = JSON.stringify(rows);
    const tap = (key) => {
      if (key.request_contact) this.chooseContact();
      else if (key.request_location) this.chooseLocation();
      else this.say(key.text);
    };
    const draw = (key) => button({ onclick: () => tap(key) }, key.text);
    this.find(".keyboard").replaceChildren(...buttonRows(rows, draw));
  }

  chooseCommand() {
    const { words } = this.setup;
    const saying = (text, label, detail) => ({ label, detail, action: () => this.say(text) });
    const commands = Object.entries(this.menu);
    this.sheet.open(
      [words.menu, commands.map(([name, label]) => saying(`/${name}`, label, `/${name}`))],
      [words.examples, this.examples.map((text) => saying(text, text))],
    );
  }

  chooseAttachment() {
    const { words } = this.setup;
    const pick = (name) => () => this.find(`[name=${name}]`).click();
    const sample = (name) => () => this.act({ sample: name });
    this.sheet.open([
      words.attach,
      [
        { symbol: "car", label: words.sample_photo, action: sample("photo") },
        { symbol: "album", label: words.sample_album, action: sample("album") },
        { symbol: "photo", label: words.own_photos, action: pick("photos") },
        { symbol: "file", label: words.own_file, action: pick("files") },
        { symbol: "voice", label: words.voice, action: sample("voice") },
        { symbol: "person", label: words.contact, action: () => this.chooseContact() },
        { symbol: "pin", label: words.location, action: () => this.chooseLocation() },
      ],
    ]);
  }

  chooseContact() {
    const choices = this.setup.contacts.map(({ phone, name }) => ({
      symbol: "person",
      label: phone,
      detail: name,
      action: () => this.act({ contact: phone }),
    }));
    this.sheet.open([this.setup.words.which_contact, choices]);
  }

  chooseLocation() {
    const choices = this.setup.places.map(({ name, ...point }) => ({
      symbol: "pin",
      label: name,
      action: () => this.act(point),
    }));
    this.sheet.open([this.setup.words.which_location, choices]);
  }

  openLink(address) {
    const url = new URL(address);
    if (url.host === "t.me" && url.pathname === `/${this.setup.bot}`) {
      this.onDeepLink(this, address);
    } else if (["https:", "http:"].includes(url.protocol)) {
      window.open(url, "_blank", "noopener");
    }
  }

  async copy(text) {
    await navigator.clipboard.writeText(text);
    this.toast(this.setup.words.copied);
  }

  toast(text) {
    const toast = this.find(".toast");
    toast.textContent = text;
    clearTimeout(this.toastTimer);
    this.toastTimer = setTimeout(() => toast.replaceChildren(), TOAST_MILLISECONDS);
  }

  replyTo(id) {
    this.post("", JSON.stringify({ reply: id }));
    this.find("textarea").focus();
  }

  say(text) {
    this.act({ say: text });
  }

  act(action) {
    this.tapped = action.message;
    if (!this.tapped) this.find(".scroller").scrollTop = 0;
    this.post("", JSON.stringify(action));
  }

  upload(kind, files) {
    const form = new FormData();
    for (const file of files) form.append("file", file);
    this.post(`/${kind}`, form);
  }

  // One request at a time, so that the bot gets things in the order in which they were done.
  post(path, body) {
    this.sending = this.sending
      .then(() => fetch(`/chats/${this.seat}${path}`, { method: "POST", body }))
      .then(async (response) => response.ok || this.toast(await response.text()))
      .catch(() => this.toast(this.setup.words.offline));
  }
}
