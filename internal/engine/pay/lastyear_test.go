package pay_test

import "testing"

func TestLastYearsDefaultsYieldToTheDates(t *testing.T) {
	const asked = "gm.last-year-not-stated!"
	const promoted = ", appointed: 2024-07-01}, {roles: [财务总监], left: 2024-06-30"
	for _, c := range []struct{ post, lastYear, want string }{
		{"", "", ""},
		{", appointed: 2023-12-10", "", ""},
		{", appointed: 2024-06-10", "", asked},
		{", appointed: 2024-06-10", ", one_role: yes", asked},
		{", appointed: 2024-06-10", ", months: 6", ""},
		{", appointed: 2024-12-10", ", months: 12", asked},
		{", appointed: 2024-12-10", ", one_role: no", ""},
		{", appointed: 2024-12-10", ", role: cfo", ""},
		{promoted, "", asked},
		{promoted, ", one_role: no", ""},
		{", appointed: 2025-05-20", "", asked},
		{", appointed: 2025-05-20", ", months: 12, one_role: yes", "gm.paid-as-newcomer!"},
	} {
		if got := reported(underOwn(t, "", manager(c.post, ", last_year: {performance: 30万"+c.lastYear+"}"))); got != c.want {
			t.Errorf("%q with %q: reported %q, want %q", c.post, c.lastYear, got, c.want)
		}
	}
}
