// Package paper says which papers a calculated year has, and shows the year to
// their templates. Whatever a paper needs worked out, such as a total or who is
// recused, is worked out here; the words are all in the templates.
package paper

import (
	"cmp"
	"errors"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

// Options say how the papers are wanted.
type Options struct {
	Edition   lang.Edition // both languages if empty
	Final     bool         // without the mark of a draft; a trial keeps it
	Templates *compose.Set // the built-in ones if nil
	Only      []string     // of Names, or "statements/<id>"; all if empty
}

func (o Options) withDefaults() Options {
	o.Edition, o.Templates = cmp.Or(o.Edition, lang.Bilingual), cmp.Or(o.Templates, compose.BuiltIn())
	return o
}

// Preload parses the templates that will be wanted. Another core can do that
// while the year is calculated.
func (o Options) Preload() {
	set := o.withDefaults().Templates
	kinds, _ := Kinds(set) // NewComposer reports the faults
	for _, k := range kinds {
		if o.wants(k) {
			set.Preload(k.template)
		}
	}
	set.Preload(index)
}

// wants reports whether any paper of the kind is to be written.
func (o Options) wants(k Kind) bool {
	return len(o.Only) == 0 || slices.ContainsFunc(o.Only, k.isNamed)
}

// marks returns what is shown on every page.
func (o Options) marks(sample, trial bool) ([]lang.Text, error) {
	var marks []lang.Text
	var problems diag.List
	mark := func(key string, applies bool) {
		if text, err := o.Templates.Term(key); applies && !problems.Take(err) {
			marks = append(marks, text)
		}
	}
	mark("draft", !o.Final || trial)
	mark("sample", sample)
	mark("trial", trial)
	return marks, problems.Err()
}

// Paper is a finished document.
type Paper struct {
	Kind
	Document *doc.Document
	Gaps     []compose.Gap // the facts that it lacks, and shows as blanks
	Enclosed bool          // it is filed, and was issued before the filing
}

// Composer fills in a year's templates: for the papers, the index and the
// workbook's tables alike. It composes one of them at a time.
type Composer struct{ year *Year }

// NewComposer works out what all the papers share, such as the calculation
// sheet, and checks a user's templates.
func NewComposer(in year.Figures, opts Options) (Composer, error) {
	opts = opts.withDefaults()
	kinds, err := Kinds(opts.Templates)
	if err := cmp.Or(err, CheckNames(kinds, opts.Only...)); err != nil {
		return Composer{}, err
	}
	y, err := newYear(in, opts)
	if err != nil {
		return Composer{}, err
	}
	y.kinds = kinds
	return Composer{y}, errors.Join(y.CheckDecisions(), checkTemplates(opts.Templates, kinds, in.Result))
}

// Papers writes the papers that apply to the year, in their order.
func (c Composer) Papers() ([]Paper, error) {
	var papers []Paper
	err := c.EachPaper(func(p Paper) error {
		papers = append(papers, p)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return papers, nil
}

// EachPaper hands over each of the Papers as soon as it is written, and keeps
// none. It stops if use returns an error.
func (c Composer) EachPaper(use func(Paper) error) error {
	only, filing := c.year.opts.Only, c.year.Filing()
	var problems diag.List
	for _, k := range c.year.kinds {
		if !c.year.opts.wants(k) {
			continue
		}
		y := c.year.at(k.day())
		for _, issue := range k.view.issues(y) {
			if len(only) > 0 && !slices.Contains(only, k.Name) && !slices.Contains(only, k.documentName(issue.person)) {
				continue
			}
			p, err := y.compose(k, issue)
			if problems.Take(err) || p == nil {
				continue
			}
			if err := use(Paper{k, p.Document, p.Gaps, k.Filed && filing != nil && filing.Encloses(k.Step)}); err != nil {
				return err
			}
		}
	}
	return problems.Err()
}

// FiledRecord returns the calculation as it stood on the day of the filing, for
// the packet of a year that has papers Enclosed.
func (c Composer) FiledRecord() *pay.Result { return c.year.Filing().Record() }

// compose returns nil if the paper does not apply.
func (y *Year) compose(k Kind, issue issue) (*compose.Paper, error) {
	y.composing = append(y.composing, k.Name)
	defer func() { y.composing = y.composing[:len(y.composing)-1] }()
	if applies, err := y.opts.Templates.Applies(k.template, issue.data); !applies {
		return nil, err
	}
	p, err := y.opts.Templates.ComposeRenamed(k.template, issue.data, y.Figures().Result.Policy.Names.Replace)
	if err != nil {
		return nil, err
	}
	p.Name, p.Issuer, p.Marks, p.Edition, p.Year = k.documentName(issue.person), y.Company, y.marks, y.opts.Edition, y.Year
	p.Monochrome = k.Audience == Public
	if k.Audience != "" && k.Audience != Public {
		p.Marks = append(slices.Clone(p.Marks), y.confidential)
	}
	if k.Audience != "" && k.Audience != Board && k.Audience != Parent { // the only readers of the working
		p.Unlink(working.SheetPaper)
	}
	if isAnnex := len(y.composing) > 1; k.Audience != "" && !isAnnex && p.Edition != lang.Chinese {
		err = y.noteTranslation(p.Document)
	}
	return p, err
}

// noteTranslation says that the Chinese governs: under the title, or else at the
// end, as an official letter has no room for it.
func (y *Year) noteTranslation(d *doc.Document) error {
	at := 1 + slices.IndexFunc(d.Blocks, func(block doc.Block) bool {
		heading, ok := block.(*doc.Heading)
		return ok && heading.Level == 0
	})
	words, err := y.opts.Templates.Term("chinese_governs")
	d.Blocks = slices.Insert(d.Blocks, cmp.Or(at, len(d.Blocks)), doc.Block(&doc.Paragraph{Style: doc.Note, Text: doc.Plain(words)}))
	return err
}

// Paper composes another of the year's papers, for a template to place as an
// annex. It is nil if that paper does not apply.
func (y *Year) Paper(name string) (*compose.Paper, error) {
	if slices.Contains(y.composing, name) {
		return nil, diag.New(diag.Pos{}, "template-cycle", lang.F("%s 包含了自身", "%s includes itself", name), lang.T("请删去此附件。", "Remove this annex."))
	}
	for _, k := range y.kinds {
		if k.Name != name || k.view.perPerson {
			continue
		}
		if issues := k.view.issues(y); len(issues) > 0 {
			return y.compose(k, issues[0])
		}
	}
	return nil, CheckNames(y.kinds, name)
}
