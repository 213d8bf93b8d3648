// Replays a submission's moves.
/* global data, element, followSteps, picture */

followSteps((step) => {
  element("status").textContent = data.replay[step].status;
  element("board").replaceChildren(picture(data.replay[step].frame, "30em"));
});
