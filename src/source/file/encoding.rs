//! From a file's bytes to its text. An encoding that had to be guessed is named.

use encoding_rs::{Encoding, MACINTOSH, UTF_8, WINDOWS_1252};

use crate::{
    error::Error,
    text::{counted, decode, fold, quoted, with_newlines},
};

/// By any name that the web knows, or as people say it.
pub fn named(typed: &str) -> Result<&'static Encoding, Error> {
    let label = match fold(typed).replace(' ', "").as_str() {
        "macroman" => "macintosh",
        "1252" | "ansi" => "windows-1252",
        "latin1" => "latin1",
        _ => typed,
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        invalid!("{} is no encoding; write utf-8, utf-16le, windows-1252, mac-roman or another", quoted(typed))
    })
}

/// How many of the characters beyond ASCII stand where such a character is likely to.
fn likeliness(text: &str) -> usize {
    let (before, after) = (" ".chars().chain(text.chars()), text.chars().skip(1).chain([' ']));
    let is_likely = |&((before, own), after): &((char, char), char)| match own {
        _ if own.is_ascii() => false,
        '°' | '½' | '¼' | '¾' => before.is_ascii_digit(),
        '’' => before.is_ascii_alphanumeric() && !after.is_alphabetic() || after == 's',
        'à'..='ö' | 'ø'..='ü' | 'ß' => before.is_ascii_alphabetic(),
        'À'..='Ü' => !before.is_alphanumeric() && after.is_ascii_lowercase(),
        '•' | '–' | '—' => !before.is_alphabetic() && !after.is_alphabetic(),
        _ => false,
    };
    before.zip(text.chars()).zip(after).filter(is_likely).count()
}

/// The text, and what must be said of it.
pub fn text_of(bytes: &[u8], given: Option<&'static Encoding>) -> (String, Option<String>) {
    if let Some(encoding) = given {
        let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
        let remark = format!("Some of its bytes are not {}, and are unreadable.", encoding.name());
        return (with_newlines(&text), is_damaged.then_some(remark));
    }
    let line = match decode(bytes) {
        Ok(text) => return (text, None),
        Err(line) => line,
    };
    let sound: usize = bytes.utf8_chunks().map(|own| own.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let stray = bytes.utf8_chunks().filter(|own| !own.invalid().is_empty()).count();
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let (text, guess) = if let Some(encoding) = marked.filter(|&own| own != UTF_8) {
        (encoding.decode(bytes).0.into_owned(), format!("{}, with a damaged letter in line {line}", encoding.name()))
    } else if marked.is_some() || 4 * sound >= stray {
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text.extend([chunk.valid(), &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
        }
        let stray = counted(stray as i64, "stray byte");
        (text, format!("UTF-8, but for {stray} from line {line} on, read as Windows-1252"))
    } else {
        let [windows, mac] = [WINDOWS_1252, MACINTOSH].map(|own| likeliness(&own.decode(bytes).0));
        let (encoding, name) = if mac > windows { (MACINTOSH, "Mac Roman") } else { (WINDOWS_1252, "Windows-1252") };
        (encoding.decode(bytes).0.into_owned(), name.into())
    };
    (with_newlines(&text), Some(format!("Its encoding is guessed to be {guess}; --encoding sets another.")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guessed_encoding_gives_the_text_back_and_is_named() {
        for text in ["Königsberg,20°21'", "März,Länge", "København", "Sun,5°3'", "août,Genève"] {
            for (encoding, name) in [(WINDOWS_1252, "Windows-1252"), (MACINTOSH, "Mac Roman")] {
                let (read, remark) = text_of(&encoding.encode(text).0, None);
                assert_eq!((read.as_str(), remark.unwrap().contains(name)), (text, true));
            }
        }
    }

    #[test]
    fn a_stray_byte_leaves_the_rest_as_it_is() {
        let (read, remark) = text_of(&["☉,20°\n".as_bytes(), b"K\xf6ln"].concat(), None);
        assert_eq!(read, "☉,20°\nKöln");
        assert!(remark.unwrap().contains("1 stray byte from line 2"));
        assert_eq!(text_of(b"Krak\xf3w \xb3", named("ISO-8859-2").ok()), ("Kraków ł".into(), None));
    }
}
