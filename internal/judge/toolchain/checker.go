package toolchain

import (
	"context"
	"slices"
	"time"

	"kmpjudge/internal/judge/sandbox"
)

// What a checker may use on one output.
const (
	checkerCPU    = 20 * time.Second
	checkerMemory = 1 << 30
	checkerDisk   = 256 << 20
	// checkerFiles limits each file that it writes.
	checkerFiles = 8 << 20
)

// checkerScript runs its arguments, and passes on nothing but their exit code and the message for the learner.
const checkerScript = `mkdir feedback
"$@" >/dev/null 2>&1
status=$?
head -c 8192 feedback/teammessage.txt 2>/dev/null
exit $status`

// Check runs the program as a Kattis output validator: PROGRAM INPUT ANSWER FEEDBACK_DIR/ ARGS < OUTPUT.
// The Run's Stdout is the beginning of teammessage.txt. A signal shows as an exit code above 128.
func (p *Program) Check(ctx context.Context, input, answer, output string, args []string) (Run, error) {
	args = slices.Concat([]string{"judge.in", "judge.ans", "feedback/"}, args)
	return p.runChecker(ctx, checkerScript, args, output, sandbox.Files{
		"judge.in": []byte(input), "judge.ans": []byte(answer),
	})
}

// testlibScript runs its arguments, and passes on their exit code and the beginning of their message.
const testlibScript = `"$@" >/dev/null 2>judge.message
status=$?
head -c 8192 judge.message
exit $status`

// CheckAsTestlib runs the program as a testlib checker: PROGRAM INPUT OUTPUT ANSWER ARGS.
// The Run's Stdout is the beginning of its standard error, which is not for a learner.
func (p *Program) CheckAsTestlib(ctx context.Context, input, answer, output string, args []string) (Run, error) {
	args = slices.Concat([]string{"judge.in", "team.out", "judge.ans"}, args)
	return p.runChecker(ctx, testlibScript, args, "", sandbox.Files{
		"judge.in": []byte(input), "team.out": []byte(output), "judge.ans": []byte(answer),
	})
}

func (p *Program) runChecker(
	ctx context.Context, script string, args []string, stdin string, test sandbox.Files,
) (Run, error) {
	files, err := p.openFiles()
	if err != nil {
		return Run{}, err
	}
	in := p.toolchain
	command := in.command(&in.run, checkerMemory)
	command.DiskBytes = checkerDisk
	command.Args = slices.Concat([]string{"/bin/sh", "-c", script, "checker"}, command.Args, args)
	result, err := p.host.executeOnce(ctx, command, sandbox.Job{
		Stdin: stdin, Files: mergeFiles(files, test), CPU: checkerCPU, OutputBytes: checkerFiles,
	})
	return Run{Ending: result.Ending, Stdout: result.Stdout, ExitCode: result.ExitCode, CPU: result.CPU}, err
}
