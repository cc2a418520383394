//! Text as LaTeX. Every letter is kept; or, if a least installation has no type for it, its name stands in square brackets.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::greek;
use crate::{
    sexagesimal::SIGNS,
    text::{printable, to_ascii},
};

/// What stands about a name. No user's text can be escaped to this.
const BRACKETS: [&str; 2] = ["\\mbox{[", "]}"];
const ABOVE: &str = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}";
const BELOW: &str = "\u{323}\u{327}\u{331}";
/// A warning names no more.
const MOST_NAMED: usize = 12;

/// An astronomical symbol's own name, or else the character's number in Unicode.
fn stand_in(symbol: char) -> String {
    let bodies = "Sun Moon Moon Saturn Jupiter Mars Venus Mercury node descending-node conjunction sextile square trine opposition";
    let mut names = "☉☽☾♄♃♂♀☿☊☋☌⚹□△☍".chars().zip(bodies.split(' ')).chain(('♈'..='♓').zip(SIGNS));
    let name = names.find(|own| own.0 == symbol).map_or(format!("U+{:04X}", u32::from(symbol)), |own| own.1.into());
    format!("{}{name}{}", BRACKETS[0], BRACKETS[1])
}

/// A letter with one more accent, such as the stroke of an abbreviation.
fn accented(letter: String, mark: char) -> Option<String> {
    // The usual fonts have neither the Polish hook nor the Romanian comma, so each is made of a quotation mark.
    let hung = |mark: &str| {
        format!(
            "{{\\leavevmode\\ooalign{{{letter}\\crcr\\hidewidth\\smash{{\\lower1.6ex\\hbox{{{mark}}}}}\\hidewidth}}}}"
        )
    };
    match mark {
        '\u{328}' => Some(hung("\\kern.2em`")),
        '\u{326}' => Some(hung("'")),
        _ => {
            let (_, accent) =
                ABOVE.chars().chain(BELOW.chars()).zip("`'^~=u.\"rHvdcb".chars()).find(|own| own.0 == mark)?;
            let dotless = if ABOVE.contains(mark) && ["i", "j"].contains(&&*letter) { "\\" } else { "" };
            Some(format!("\\{accent}{{{dotless}{letter}}}"))
        }
    }
}

/// A character that has no accent apart from it.
fn simple(c: char) -> Option<String> {
    let command = match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return Some(format!("\\{c}")),
        '<' | '>' | '|' => return Some(format!("${c}$")),
        '\\' => "\\textbackslash{}",
        '~' => "\\~{}",
        '^' => "\\^{}",
        // After a line's end these would begin its options.
        '[' => "{[}",
        '*' => "{*}",
        '"' | '”' => "''",
        '“' => "``",
        '’' => "{'}",
        '‘' => "{`}",
        '„' => ",{},",
        '°' => "$^\\circ$",
        '′' => "$'$",
        '″' => "$''$",
        '‴' => "$'''$",
        '⁗' => "$''''$",
        '×' => "$\\times$",
        '÷' => "$\\div$",
        '±' => "$\\pm$",
        '−' => "$-$",
        '≈' => "$\\approx$",
        '·' => "$\\cdot$",
        '•' => "$\\bullet$",
        '←' => "$\\leftarrow$",
        '→' => "$\\rightarrow$",
        '↑' => "$\\uparrow$",
        '§' => "$\\mathsection$",
        '¶' => "$\\mathparagraph$",
        '†' => "$\\dagger$",
        '½' => "$\\frac12$",
        '¼' => "$\\frac14$",
        '¾' => "$\\frac34$",
        '…' => "\\ldots{}",
        '–' => "\\textendash{}",
        '—' => "\\textemdash{}",
        '\u{a0}' => "~",
        'Ł' => "\\L{}",
        'ł' => "\\l{}",
        'Œ' => "\\OE{}",
        'œ' => "\\oe{}",
        'ı' => "\\i{}",
        // The rules of our own diagrams.
        '─'..='╋' => return simple(to_ascii(c)),
        _ if c.is_ascii() || ('À'..='ÿ').contains(&c) && !"ÐðÞþ".contains(c) => return Some(c.into()),
        _ => return greek::in_latex(c),
    };
    Some(command.into())
}

/// A character with the `marks` that Unicode could not join to it.
fn letter(c: char, marks: &[char]) -> String {
    let built = || {
        let mut parts = [c].into_iter().nfd().chain(marks.iter().copied());
        let base = parts.next().filter(|own| own.is_alphabetic() && *own < '\u{250}')?;
        // TeX sets an accent only over a bare letter, so there can be one, and it comes before any that is below.
        let (above, below): (Vec<char>, Vec<char>) = parts.partition(|own| ABOVE.contains(*own));
        [&above[..], &below].concat().into_iter().try_fold(simple(base)?, accented).filter(|_| above.len() < 2)
    };
    let apart = || marks.iter().fold(simple(c).unwrap_or_else(|| stand_in(c)), |all, &own| all + &stand_in(own));
    simple(c).filter(|_| marks.is_empty()).or_else(built).unwrap_or_else(apart)
}

pub fn escaped(text: &str) -> String {
    let text = format!(" {}", printable(text)).replace(" \"", " “").replace("(\"", "(“");
    let text = Vec::from_iter(text[1..].nfc());
    let letters = text.chunk_by(|_, next| is_combining_mark(*next)).filter_map(<[char]>::split_first);
    // TeX would make one character of each of these pairs.
    let escaped: String = letters.map(|(c, marks)| letter(*c, marks)).collect();
    escaped.replace("--", "-{}-").replace("--", "-{}-").replace("!`", "!{}`").replace("?`", "?{}`")
}

/// The names that stand for characters in some LaTeX of ours.
#[derive(Clone, Debug, Default)]
pub struct StandIns(Vec<String>);

impl StandIns {
    pub fn of(latex: &str) -> Self {
        let mut all = Self::default();
        all.note(latex);
        all
    }

    pub fn note(&mut self, latex: &str) {
        for (name, _) in latex.split(BRACKETS[0]).skip(1).filter_map(|rest| rest.split_once(BRACKETS[1])) {
            let name = format!("[{name}]");
            if self.0.len() <= MOST_NAMED && !self.0.contains(&name) {
                self.0.push(name);
            }
        }
    }

    pub fn warning(&self) -> Option<String> {
        let (named, more) = self.0.split_at(self.0.len().min(MOST_NAMED));
        let more = if more.is_empty() { "" } else { " and more" };
        (!named.is_empty()).then(|| {
            format!("latex: its usual fonts lack some characters, which stand by name: {}{more}", named.join(" "))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_keep_their_accents_however_they_were_typed() {
        assert_eq!(escaped("Łódź Tr\u{30c}eboň"), r"\L{}ód\'{z} T\v{r}ebo\v{n}");
        assert_eq!(escaped("\"cum\u{304}\" ǖ ī ệ ị"), r"``cu\={m}'' \mbox{[U+01D6]} \={\i} \d{\^{e}} \d{i}");
    }

    #[test]
    fn no_character_becomes_another_in_silence() {
        let is_beyond_ascii = |own: &char| printable(&own.to_string()).nfc().eq([*own]) && !('─'..='╋').contains(own);
        for own in ('\u{a1}'..'\u{3000}').filter(is_beyond_ascii) {
            let latex = escaped(&own.to_string());
            assert!(latex == own.to_string() || !latex.starts_with(char::is_alphanumeric), "{own} is {latex}");
        }
        let warning = StandIns::of(&escaped("♂☉♂ Ж \\mbox{[forged]}")).warning();
        assert!(warning.unwrap().ends_with("by name: [Mars] [Sun] [U+0416]"));
    }
}
