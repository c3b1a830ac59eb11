#!/bin/sh
# Usage: report_in_browser.sh COMMAND
# Opens a report in headless Chromium: labels must stay text, and every figure
# must draw something and save as well-formed SVG.
set -eu
command -v chromium || exit 77
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
sed 's|Valjean|</title><img/src=x>|' "$(dirname "$0")/../../example/data/les_miserables.txt" >"$work/<b>.txt"
cd "$work"
"$1" '<b>.txt' --stability 20 --null-model 20 --compare --report page.html >/dev/null
cat >>page.html <<'END'
<script>
const saved = [...document.querySelectorAll('a[download]')].filter(link => {
  const request = new XMLHttpRequest();
  request.open('GET', link.href, false);
  request.send();
  const file = new DOMParser().parseFromString(request.responseText, 'image/svg+xml');
  return !file.querySelector('parsererror') && file.querySelectorAll('path').length > 2
    && link.closest('figure').querySelector('svg').getBoundingClientRect().height > 200;
});
document.title = [document.querySelectorAll('figure').length, saved.length,
  document.querySelectorAll('img, b').length,
  document.querySelector('#core').textContent.includes('</title><img/src=x>')].join(' ');
</script>
END
set --
[ "$(id -u)" != 0 ] || set -- --no-sandbox
timeout 120 chromium --headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir="$work/profile" "$@" --dump-dom "file://$work/page.html" \
    2>/dev/null | grep -m1 -o '<title>[^<]*' >verdict
echo '<title>9 9 0 true' | diff - verdict
