// Steps through a recorded search.
/* global data, element, followSteps, picture */

/** @param {number} id */
function showNode(id) {
  const node = data.nodes[id];
  element("board").replaceChildren(picture(node.frame, "100%"));
  element("node").textContent = [node.title, node.values, node.reason].filter(Boolean).join("\n");
}

/** @type {(id: number, lines: string[]) => HTMLElement} */
function nodeButton(id, lines) {
  const button = document.createElement("button");
  button.textContent = lines.filter(Boolean).join("\n");
  button.style.borderColor = data.nodes[id].colour;
  button.addEventListener("click", () => showNode(id));
  return button;
}

followSteps((number) => {
  const step = data.steps[number];
  element("status").textContent = step.status;
  showNode(step.node);
  element("children").replaceChildren(...step.children.map((id) => {
    const { frame, title, values, fate } = data.nodes[id];
    const button = nodeButton(id, [title, values, fate]);
    button.prepend(picture(frame, "100%"));
    return button;
  }));
  element("openTitle").textContent = step.openTitle;
  element("open").replaceChildren(...step.open.map((id) => nodeButton(id, [data.nodes[id].title, data.nodes[id].values])));
});
