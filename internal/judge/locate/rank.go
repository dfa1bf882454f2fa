package locate

import (
	"slices"

	"kmpjudge/internal/judge/ast"
	"kmpjudge/internal/model"
)

const maxLines = 3

// Edit is what came of trying small changes to one line.
type Edit struct {
	Line int
	// FixesAll is set if one of them made the program right on every input that was tried.
	// Otherwise one made it right on more of them.
	FixesAll bool
	// IsUsual is set if that change undoes a usual slip. Any other change may help only by luck.
	IsUsual bool
}

// rank chooses the lines to give. A usual change that mends the program is the best sign, above all on a line that the
// run points to. What the run shows to be wrong comes next, and then the weaker signs.
func (p *Program) rank(e evidence, edits []Edit) (ranked []finding) {
	var usual, unusual, helping []finding
	for _, edit := range edits {
		f, found := p.describeLine(e, edit.Line)
		if !found || e.contradicts(p.partAt(f.step.node)) {
			continue
		}
		if !edit.FixesAll {
			helping = append(helping, f.and("A small change to this line makes your program right on more inputs."))
			continue
		}
		f = f.and("A small change to this line makes your program right on every small input that was tried.")
		if edit.IsUsual {
			usual = append(usual, f)
		} else {
			unusual = append(unusual, f)
		}
	}
	mending := slices.Concat(usual, unusual)
	var order []finding
	switch {
	case !e.isWeak:
		agreed := slices.DeleteFunc(slices.Clone(usual), func(f finding) bool { return !hasLine(e.findings, f.line()) })
		order = slices.Concat(first(slices.Concat(agreed, usual)), first(e.findings), first(mending), first(helping),
			e.findings)
	case len(mending) == 0:
		agreed := slices.DeleteFunc(slices.Clone(helping), func(f finding) bool { return !hasLine(e.findings, f.line()) })
		order = slices.Concat(first(agreed), first(e.findings), first(helping), e.findings)
	}
	for _, f := range slices.Concat(order, mending, p.otherTableFault(), e.context) {
		if i := slices.IndexFunc(mending, func(other finding) bool { return other.line() == f.line() }); i >= 0 {
			f = mending[i]
		}
		if len(ranked) < maxLines && !hasLine(ranked, f.line()) {
			ranked = append(ranked, f)
		}
	}
	return ranked
}

// contradicts reports whether the run has shown the fault to be in the other loop. A change to
// the search can make up for a wrong table, but it is not what the learner should look for.
func (e evidence) contradicts(part model.Part) bool {
	return e.part != "" && e.part != model.IOPart && part != "" && part != e.part
}

func first(findings []finding) []finding { return findings[:min(len(findings), 1)] }

func hasLine(findings []finding, line int) bool {
	return slices.ContainsFunc(findings, func(f finding) bool { return f.line() == line })
}

// describeLine gives the finding on a line, or else the last thing that the line did before the run went wrong.
func (p *Program) describeLine(e evidence, line int) (finding, bool) {
	r, limit := p.runs[0], len(p.runs[0].steps)
	if i := slices.IndexFunc(e.findings, func(f finding) bool { return f.line() == line }); i >= 0 {
		return e.findings[i], true
	}
	if len(e.findings) > 0 && !e.isWeak {
		limit = e.findings[0].step.index
	}
	var nearest *step
	for _, s := range r.steps {
		if s.node.Line == line && (nearest == nil || s.index <= limit) {
			nearest = s
		}
	}
	if nearest != nil {
		return r.describeStep(nearest), true
	}
	for n := range p.tree.Root.All() {
		if n.Line == line && n.Is(ast.ForEach) {
			return r.describeStep(unrecorded(n)), true
		}
		if n.Line == line && n.Is(ast.Statement, ast.Return, ast.Jump, ast.Assignment, ast.Increment, ast.Declaration) {
			return r.found(unrecorded(n), "On %s, no step of the run was recorded on line %d."), true
		}
	}
	return finding{}, false
}
