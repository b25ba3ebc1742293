// Puts the two chats on the page and keeps them up to date.
import { Chat } from "./chat.js";
import { button, element } from "./dom.js";

const RECONNECT_MILLISECONDS = 1000;

const setup = await (await fetch("/setup")).json();
const chats = Object.keys(setup.seats).map((seat) => new Chat(seat, setup, openDeepLink));
const tabs = new Map(chats.map((chat) => [chat, drawTab(chat)]));

function drawTab(chat) {
  return button({ onclick: () => select(chat) }, `${chat.title} `, element("span", { className: "unread" }));
}

// At a phone's width only the selected chat is shown.
function select(selected) {
  for (const [chat, tab] of tabs) {
    chat.root.classList.toggle("selected", chat === selected);
    tab.ariaPressed = String(chat === selected);
  }
  tabs.get(selected).lastChild.textContent = "";
}

function countUnread(chat, count) {
  const counter = tabs.get(chat).lastChild;
  if (count && !chat.root.offsetParent) counter.textContent = Number(counter.textContent) + count;
}

// Staff issue links for customers, and here one visitor plays both.
function openDeepLink(source, link) {
  const openIn = (chat) => {
    select(chat);
    chat.act({ link });
  };
  if (source.seat === "customer") return openIn(source);
  const choices = chats.map((chat) => ({
    symbol: "person",
    label: chat.title,
    detail: chat.name,
    action: () => openIn(chat),
  }));
  return source.sheet.open([setup.words.whose_link, choices]);
}

async function showNotice() {
  document.querySelector("#notice").textContent = await (await fetch("/notice")).text();
}

function connect(wasLost) {
  const socket = new WebSocket(`ws://${location.host}/live`);
  let isHistory = true;
  // A demo that was restarted has new chats, so the page starts afresh too.
  socket.onopen = () => (wasLost ? location.reload() : showNotice());
  socket.onmessage = ({ data }) => {
    const news = JSON.parse(data);
    for (const chat of chats.filter(({ seat }) => seat in news)) {
      const arrived = chat.update(news[chat.seat]);
      if (!isHistory) countUnread(chat, arrived);
    }
    isHistory = false;
  };
  socket.onclose = () => {
    document.querySelector("#offline").hidden = false;
    setTimeout(() => connect(true), RECONNECT_MILLISECONDS);
  };
}

document.querySelector("main").append(...chats.map((chat) => chat.root));
document.querySelector(".tabs").append(...tabs.values());
select(chats[0]);
connect(false);
