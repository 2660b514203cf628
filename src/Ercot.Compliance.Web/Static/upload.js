// Shows how much of an upload has been sent. Without it the form works the same, with no bar.
document.addEventListener("submit", event => {
  const form = event.target;
  const [status, button] = [form.querySelector("#transfer"), form.querySelector("button")];
  const [words, bar] = status.children;
  const megabytes = bytes => (bytes / 2 ** 20).toFixed(1);
  const say = (text, sending) => {
    [words.textContent, status.hidden, bar.hidden, button.disabled] = [text, false, !sending, sending];
  };
  event.preventDefault();

  const size = [...form.elements.files.files].reduce((sum, file) => sum + file.size, 0);
  if (size > form.dataset.mostMb * 2 ** 20) {
    return say(`These files have ${megabytes(size)} MB, and at most ${form.dataset.mostMb} MB can be sent at once. Zip them.`, false);
  }

  const request = new XMLHttpRequest();
  request.upload.onprogress = ({ loaded, total }) => {
    [bar.max, bar.value] = [total, loaded];
    say(loaded < total ? `Sending: ${megabytes(loaded)} of ${megabytes(total)} MB…` : "Sent. The server is storing the files…", true);
  };
  request.onerror = () => say("The files did not arrive, and nothing was recorded. Try again.", false);
  request.onload = () => {
    const refusal = request.response?.querySelector("[role=alert]");
    if (request.responseURL === form.action) {
      return say(refusal?.textContent ?? `The server answered ${request.status}. Try again.`, false);
    }

    // The form is left ready, in case the user comes back to it.
    [status.hidden, button.disabled] = [true, false];
    location.assign(request.responseURL);
  };
  request.open("POST", form.action);
  request.responseType = "document";
  request.send(new FormData(form));
  say("Sending…", true);
});
