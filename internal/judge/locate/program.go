package locate

import (
	"iter"
	"slices"

	"kmpjudge/internal/judge/ast"
	"kmpjudge/internal/judge/trace"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// Run is what a recorded program did on one input.
type Run struct {
	task.Reference
	Input, Expected string
	Trace           trace.Trace
	// Failed is set unless the output was right. Crashed and Endless say why there was none.
	Failed, Crashed, Endless bool
}

type run struct {
	Run
	steps       []*step
	comparisons []comparison
	// unplaced are the steps that compared letters whose places in the input are not known.
	unplaced []*step
	// cause and causeLine are what the runtime said of a crash, if that is known.
	cause     string
	causeLine int
}

func (r *run) endedWell() bool { return !r.Crashed && !r.Endless }

func (r *run) lastStep() *step { return r.steps[len(r.steps)-1] }

// stateBefore returns the variables as a step found them.
func (r *run) stateBefore(s *step) map[string]state {
	for _, earlier := range slices.Backward(r.steps[:s.index]) {
		if earlier.frame == s.frame {
			return earlier.state
		}
	}
	return s.state
}

func (r *run) accesses() iter.Seq[*access] {
	return func(yield func(*access) bool) {
		for _, s := range r.steps {
			for i := range s.accesses {
				if !yield(&s.accesses[i]) {
					return
				}
			}
		}
	}
}

// textChanges yields each time that a variable got a string which was recorded whole.
func (r *run) textChanges() iter.Seq2[*step, change] {
	return func(yield func(*step, change) bool) {
		for _, s := range r.steps {
			for _, c := range s.changes {
				if c.after.Kind == trace.Text && c.after.Length <= len(c.after.Letters) && !yield(s, c) {
					return
				}
			}
		}
	}
}

// Program is what some runs show of a program. The first run is the one that is explained.
type Program struct {
	tree *ast.Tree
	runs []*run
	// readings says which line of the input each subscript reads.
	readings map[*ast.Node]reading
	// table is nil if none was found.
	table       *table
	searchLoops []*ast.Node
	// resultLoops take the matches from a table of the pattern and the text together.
	resultLoops []*ast.Node
	// gathered is nil until gather has run.
	gathered *evidence
}

// Examine goes through the runs. It returns nil if the first has no steps.
func Examine(tree *ast.Tree, runs []Run) *Program {
	p, scopes := &Program{tree: tree}, &scopes{tree, map[*ast.Node]*names{}}
	for i, given := range runs {
		events := given.Trace.Events
		for (given.Crashed || given.Endless) && len(events) > 0 && events[len(events)-1].Kind == trace.Return {
			events = events[:len(events)-1] // It is only an exception leaving the function.
		}
		if steps := replay(scopes, events); len(steps) > 0 {
			p.runs = append(p.runs, &run{Run: given, steps: steps})
		} else if i == 0 {
			return nil
		}
	}
	p.readings = learnReadings(p.runs)
	for _, r := range p.runs {
		r.comparisons = p.comparisonsOf(r)
	}
	p.searchLoops = findSearchLoops(p.runs)
	if runs[0].HasTable {
		p.table = findTable(tree, p.runs)
	}
	if p.table != nil && runs[0].Searches && len(p.searchLoops) == 0 {
		p.resultLoops = p.table.readingLoops()
	}
	return p
}

// NoteCause gives the sentence with which the judge explains the first run's crash, and its line or 0.
func (p *Program) NoteCause(cause string, line int) {
	p.runs[0].cause, p.runs[0].causeLine, p.gathered = cause, line, nil
}

// TableState is what the runs show of a program's table.
type TableState int

// The states.
const (
	TableUnknown TableState = iota
	// TableRight is for a table whose every entry was right in every run.
	TableRight
	// TableWrong is for one that has a wrong entry in the first run, which can have spoiled the output.
	TableWrong
)

// HasTable reports whether the runs show the program building a table.
func (p *Program) HasTable() bool { return p.table != nil }

// Table says whether the table is right.
func (p *Program) Table() TableState {
	if p.table == nil {
		return TableUnknown
	}
	if _, wrong := p.table.firstHarmfulEntry(p.runs[0]); wrong {
		return TableWrong
	}
	unfinished := func(r *run) bool { return !r.endedWell() && p.partOf(r.lastStep()) == model.TablePart }
	builtNow := slices.ContainsFunc(p.table.builds, func(b *build) bool { return b.run == p.runs[0] })
	if (builtNow || len(p.runs[0].unplaced) == 0) && p.table.agreement == 1 && !p.table.isConverted &&
		!slices.ContainsFunc(p.runs, unfinished) {
		return TableRight
	}
	return TableUnknown
}
