package kattis

import (
	"fmt"
	"strings"

	"kmpjudge/internal/model"
)

// adapterMark begins the scripts with which other judges run a testlib checker as an output validator.
const adapterMark = "#!/bin/sh\n# Written by kmpjudge, so that a testlib checker works as an output validator.\n"

const adapterRun = adapterMark + `here=$(dirname "$0") input=$1 answer=$2 feedback=$3
shift 3
cat >"$feedback/team.out"
%s "$input" "$feedback/team.out" "$answer" "$@" 2>"$feedback/judgemessage.txt"
status=$?
rm -f "$feedback/team.out"
grep -q '^partially correct' "$feedback/judgemessage.txt" && exit 43
case $status in
0) exit 42 ;;
1 | 2 | 4 | 7 | 8) exit 43 ;;
esac
exit 1
`

// writeAdapter adds build and run scripts to the folder of a testlib checker.
func (w *writer) writeAdapter(folder, language, main string) {
	main = "'" + strings.ReplaceAll(main, "'", `'\''`) + "'"
	build, run := "", `"$here/checker"`
	switch language {
	case "cpp":
		build = "g++ -O2 -std=gnu++17 -I. -o checker ./" + main
	case "c":
		build = "gcc -O2 -I. -o checker ./" + main + " -lm"
	case "python":
		build, run = "true", `python3 "$here"/`+main
	default:
		w.note("The checker follows testlib's rules. Rewrite it as an output validator before another judge uses it.")
		return
	}
	w.text(folder+"build", adapterMark+`cd "$(dirname "$0")" && `+build+"\n")
	w.text(folder+"run", fmt.Sprintf(adapterRun, run))
}

// dropAdapter takes the scripts of writeAdapter out of a program's files, and returns the protocol that they show.
func dropAdapter(files map[string]string) (protocol model.CheckerProtocol) {
	for _, script := range []string{"build", "run"} {
		if strings.HasPrefix(files[script], adapterMark) {
			delete(files, script)
			protocol = model.TestlibProtocol
		}
	}
	return protocol
}
