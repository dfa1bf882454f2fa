package formats_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

const (
	fpsTest    = `<test_input>aab</test_input><test_output>0 1 0</test_output>`
	fpsChecker = `<spj language="C">int main(int n, char **v) { return !v[3]; }</spj>`
	fpsWhole   = `<time_limit unit="s">1.1</time_limit><memory_limit unit="KB">65536</memory_limit>
<img><src>http://a/b?c&amp;d</src><base64>R0lG ODlh</base64></img>
<description><![CDATA[<p>Look: <img src="http://a/b?c&amp;d"><img src=gone.png></p>]]></description>
<input>1&lt;n
[math]x[/math]</input><output>[md]**all** $a*b*c$[/md]</output><hint><p>Think.</p></hint><source>A &lt;b>book&lt;/b></source>
<sample_input>a</sample_input><sample_output>0</sample_output><sample_input>b</sample_input><sample_output>0</sample_output>
<test_input name="x">aa</test_input><test_input name="y">b</test_input>
<test_output name="y">0</test_output><test_output name="x">0 1</test_output>
<solution language="C++">whole</solution><solution language="Pascal">begin</solution>
<prepend language="Java">a</prepend><solution language="Java">b</solution><append language="Java">c</append>
<template language="C">t</template><level>3</level>`
)

func fpsFile(items ...string) folder {
	return folder{"a.xml": `<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE fps PUBLIC "-//fps//EN" "fps.dtd" [
<!ENTITY e "x">]><fps><generator name="g"/><item><title>你好</title>` +
		strings.Join(items, "</item><item>") + "</item></fps>"}
}

func TestAnFPSItem(t *testing.T) {
	r := fpsFile(fpsWhole).problem(t, "FPS")
	equal(t, r.Problem.Limits, model.Limits{CPUMillis: 1100, MemoryMiB: 64})
	equal(t, r.Problem.Credits, "Source: A book")
	equal(t, testsIn(r), []string{"sample sample-1 a\n>0\n", "sample y b>0", "secret x aa>0 1"})
	equal(t, filesIn(r), folder{
		"statement/picture-1.gif":              "GIF89a",
		"submissions/accepted/solution-1.cpp":  "whole\n",
		"submissions/accepted/solution-3.java": "b\n",
	})
	contains(t, r.Problem.Statement, `src="picture-1.gif"`, "1&lt;n<br>", `\(x\)`, "<strong>all</strong> $a*b*c$", "<p>Think.")
	contains(t, r.Notes, "gone.png", "Pascal", "prepend", "template", "level")
}

func TestFPSItemsAreReadOneByOne(t *testing.T) {
	results := fpsFile(fpsTest, "<title>B</title>", "<sample_input/><sample_output>Hi</sample_output>").readAs(t, "FPS")
	equal(t, []int{len(results[0].Errors), len(results[1].Errors), len(results[2].Errors)}, []int{0, 1, 0})
	equal(t, results[2].Problem.Modes, []model.Mode{model.CodeMode})
	contains(t, results[2].Notes, "no tests other than its examples")
}

func TestACopiedFormulaIsShownOnce(t *testing.T) {
	r := fpsFile(fpsTest+`<hint><span class="katex"><math><mi>q</mi><annotation>q^2</annotation></math><b>q2</b></span></hint>`).problem(t, "FPS")
	shown := string(problemfile.RenderStatement(r.Problem))
	contains(t, shown, "q^2")
	equal(t, strings.Count(shown, "q"), 1)
}

func TestFPSInGBK(t *testing.T) {
	gbk, _ := simplifiedchinese.GBK.NewEncoder().String(fpsFile(fpsTest)["a.xml"])
	equal(t, folder{"a": strings.Replace(gbk, "UTF-8", "gb2312", 1)}.problem(t, "FPS").Problem.Title, "你好")
	contains(t, folder{"a": gbk}.readAs(t, "FPS")[0].Errors, "is not UTF-8")
}

func TestAnFPSCheckersProtocol(t *testing.T) {
	for source, want := range map[string]model.CheckerProtocol{
		"fopen(argv[3])": model.HUSTOJProtocol, "registerTestlibCmd(argc, argv)": model.TestlibProtocol,
		"ouf.init(argv[3], _output); registerTestlibCmd(argc, argv)": model.HUSTOJProtocol,
	} {
		equal(t, fpsFile(fpsTest+`<spj language="C++">`+source+"</spj>").problem(t, "FPS").Problem.Checker.Protocol, want)
	}
}

var refusedFPS = map[string]string{
	"never looked up":   "<hint>&e;</hint>",
	"not valid XML":     "<hint>",
	"nested":            strings.Repeat("<a>", 60),
	"no test_output":    "<test_input>1</test_input>",
	"no test_input":     "<test_output>1</test_output>",
	"not understood":    `<time_limit unit="h">1</time_limit>`,
	"interactive":       "<interactor>x</interactor>",
	"adds its own code": `<append language="C">int main() {}</append>`,
	"written answers":   `<spj language="Text">text judge</spj>`,
	"for SQL":           `<solution language="SQL(sqlite3)">select 1</solution>`,
	"third argument":    `<spj language="C">fopen(args[2])</spj>`,
	"needs testlib.h":   "<tpj language=\"C++\">#include \"testlib.h\"\nregisterTestlibCmd(argc, argv);</tpj>",
}

func TestFPSThatWouldBeJudgedWronglyIsRefused(t *testing.T) {
	for want, elements := range refusedFPS {
		contains(t, fpsFile(fpsTest+elements).readAs(t, "FPS")[0].Errors, want)
	}
}

func FuzzFPS(f *testing.F) {
	f.Add(fpsFile(fpsWhole, fpsTest+fpsChecker)["a.xml"])
	for _, elements := range refusedFPS {
		f.Add(fpsFile(fpsTest + elements)["a.xml"])
	}
	f.Fuzz(func(t *testing.T, file string) { checkResults(t, folder{"a.xml": file}) })
}
