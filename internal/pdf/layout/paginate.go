package layout

// leaf is the strips of one page.
type leaf struct {
	strips
	resumed bool // whether the first is a repeated heading
}

// first is the first strip that is the page's own.
func (l leaf) first() *strip {
	if l.resumed {
		return l.strips[1]
	}
	return l.strips[0]
}

const slack = 0.01 // absorbs rounding, so that 22 lines of a 22nd fill a page

// paginate deals the strips out to pages.
func paginate(rest strips) []leaf {
	var leaves []leaf
	for len(rest) > 0 {
		room := rest[0].sheet.frame().height + slack
		var page leaf
		if head := rest[0].resume; head != nil && head.height+rest[0].height <= room {
			page = leaf{strips{head}, true}
			room -= head.height
		}
		n := rest.fitting(room)
		page.strips, rest = append(page.strips, rest[:n]...), rest[n:]
		leaves = append(leaves, page)
	}
	return leaves
}

// fitting returns how many strips go on a page: up to the last place within the
// room where a break is allowed. Strips that are kept together are parted only
// if no page could hold them.
func (ss strips) fitting(room float64) int {
	allowed, used := 0, ss[0].height
	for i := 1; i < len(ss); i++ {
		if ss[i].opens || ss[i].sheet != ss[0].sheet {
			return i
		}
		if !ss[i-1].keep {
			allowed = i
		}
		if used += max(ss[i-1].after, ss[i].before) + ss[i].height; used <= room {
			continue
		}
		if allowed == 0 || ss[allowed:].bound().height() > ss[0].sheet.frame().height && allowed < i-2 {
			return i
		}
		return allowed
	}
	return len(ss)
}

// bound returns the leading strips that are kept together.
func (ss strips) bound() strips {
	n := 1
	for n < len(ss) && ss[n-1].keep && !ss[n].opens && ss[n].sheet == ss[0].sheet {
		n++
	}
	return ss[:n]
}

// bindBook places each page's strips, and notes where anchors and bookmarks fall.
func (s *setter) bindBook(leaves []leaf) *Book {
	book := &Book{Anchors: map[string]Place{}}
	var ranks []int // of the bookmarks that enclose the next
	var entries []func()
	for n, leaf := range leaves {
		f := leaf.first().sheet.frame()
		page := &Page{Width: f.pageWidth, Height: f.pageHeight, Margins: s.margins(leaf.first().sheet, n+1, len(leaves))}
		book.Pages = append(book.Pages, page)
		y := f.top
		for i, strip := range leaf.strips {
			if strip.foot {
				y = f.top + f.height - strip.height
			} else if i > 0 {
				y += max(leaf.strips[i-1].after, strip.before)
			}
			page.Body.add(&strip.Art, f.left, y)
			here := Place{n + 1, y}
			for _, name := range strip.anchors {
				if _, taken := book.Anchors[name]; !taken {
					book.Anchors[name] = here
				}
			}
			if b := strip.bookmark; b != nil {
				for len(ranks) > 0 && ranks[len(ranks)-1] >= b.rank {
					ranks = ranks[:len(ranks)-1]
				}
				book.Bookmarks = append(book.Bookmarks, Bookmark{b.title, len(ranks), here})
				ranks = append(ranks, b.rank)
			}
			if e := strip.entry; e != nil {
				at := len(page.Body.Texts) - 1
				entries = append(entries, func() { page.Body.Texts[at].Line = s.folio(e, book.Anchors[e.anchor].Page) })
			}
			y += strip.height
		}
	}
	for _, number := range entries {
		number()
	}
	return book
}
