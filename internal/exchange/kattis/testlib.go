package kattis

import (
	"fmt"
	"strings"

	"kmpjudge/internal/model"
)

// adapterMark begins the scripts with which other judges run a checker of another protocol as an output validator.
const adapterMark = "#!/bin/sh\n# Written by kmpjudge, so that this checker works as an output validator.\n"

const adapterStart = adapterMark + `here=$(dirname "$0") input=$1 answer=$2 feedback=$3
shift 3
cat >"$feedback/team.out"
`

// adapterRuns are the ends of the run script, by protocol.
var adapterRuns = map[model.CheckerProtocol]string{model.TestlibProtocol: testlibRun, model.HUSTOJProtocol: hustojRun}

const hustojRun = `%s "$input" "$answer" "$feedback/team.out" "$@" 2>"$feedback/judgemessage.txt"
status=$?
rm -f "$feedback/team.out"
[ $status = 0 ] && exit 42
exit 43
`

const testlibRun = `%s "$input" "$feedback/team.out" "$answer" "$@" 2>"$feedback/judgemessage.txt"
status=$?
rm -f "$feedback/team.out"
grep -q '^partially correct' "$feedback/judgemessage.txt" && exit 43
case $status in
0) exit 42 ;;
1 | 2 | 4 | 7 | 8) exit 43 ;;
esac
exit 1
`

// writeAdapter adds build and run scripts to the folder of a checker that has another protocol.
func (w *writer) writeAdapter(folder string, checker *model.Program, main string) {
	main = "'" + strings.ReplaceAll(main, "'", `'\''`) + "'"
	build, run := "", `"$here/checker"`
	switch checker.Language {
	case "cpp":
		build = "g++ -O2 -std=gnu++17 -I. -o checker ./" + main
	case "c":
		build = "gcc -O2 -I. -o checker ./" + main + " -lm"
	case "python":
		build, run = "true", `python3 "$here"/`+main
	default:
		w.note("The checker has the %s protocol. Rewrite it as an output validator before another judge uses it.",
			checker.Protocol)
		return
	}
	w.text(folder+"build", adapterMark+`cd "$(dirname "$0")" && `+build+"\n")
	w.text(folder+"run", adapterStart+fmt.Sprintf(adapterRuns[checker.Protocol], run))
}

// dropAdapter takes the scripts of writeAdapter out of a program's files, and returns the protocol that they show.
func dropAdapter(files map[string]string) (protocol model.CheckerProtocol) {
	run := files["run"]
	for _, script := range []string{"build", "run"} {
		if strings.HasPrefix(files[script], adapterMark) {
			delete(files, script)
			protocol = model.TestlibProtocol
		}
	}
	if protocol != "" && strings.HasSuffix(run, strings.TrimPrefix(hustojRun, "%s")) {
		return model.HUSTOJProtocol
	}
	return protocol
}
