// Chooses the language, shows the form, and explains why Python cannot start. ES5, so that any browser runs it.
(function () {
  var root = document.documentElement;

  function language() {
    var chosen;
    try {
      chosen = localStorage.getItem("biela:lang");
    } catch (blocked) {
      chosen = null;
    }
    return /^pt/i.test(chosen || navigator.language) ? "pt" : "en";
  }

  // Shows one of the explanations in index.html. The first failure is the cause of any later one.
  function fail(reason, detail) {
    if (root.getAttribute("data-state") === "error") return;
    root.setAttribute("data-state", "error");
    document.getElementById("site-error").removeAttribute("hidden");
    document.getElementById("site-error-" + reason).removeAttribute("hidden");
    document.getElementById("site-error-detail").textContent = detail || "";
    window.scrollTo(0, 0);
  }

  function obstacle(screen) {
    if (!screen) return "unbuilt";
    if (!(window.WebAssembly && WebAssembly.Tag && window.DecompressionStream && window.HTMLDialogElement)) return "old";
    if (location.protocol === "file:" && !root.hasAttribute("data-single-file")) return "disk";
  }

  var lang = language();
  var screen = document.getElementById("first-screen-" + lang);
  var reason = obstacle(screen);
  window.biela = { fail: fail };
  root.lang = lang === "pt" ? "pt-BR" : "en";
  document.getElementById("site-reload").onclick = function () {
    location.reload();
  };
  if (reason) fail(reason);
  else document.getElementById("app").appendChild(screen.content);
})();
