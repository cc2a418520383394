//! XML as a stream of tags and text. No entity is fetched or expanded, and the depth is limited.

use encoding_rs::{Encoding, UTF_8};
use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

use crate::{
    error::Error,
    text::{clip, line_at},
};

const DEEPEST: usize = 200;
/// What stands for letters that cannot be read.
pub const GAP: &str = "•";

pub struct Tag<'a>(BytesStart<'a>);

pub enum Piece<'a> {
    Open(&'a Tag<'a>),
    /// With its name. An empty element is opened and closed.
    Close(&'a str),
    Text(&'a str),
}

/// Why a file is not read, and in which line.
pub struct Fault(pub Option<usize>, pub Error);

impl Tag<'_> {
    /// Without its prefix.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// By its name without a prefix, in either case.
    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut all = self.0.attributes();
        let is_named = |key: &str| key.eq_ignore_ascii_case(name);
        let found =
            all.with_checks(false).map_while(Result::ok).find(|own| is_named(own.key.local_name().into_inner()))?;
        Some(found.normalized_value(XmlVersion::Explicit1_0).map_or(GAP.into(), String::from))
    }

    /// Of rows or columns; 1 if it is not given.
    pub fn count(&self, name: &str) -> usize {
        self.attribute(name).and_then(|count| count.trim().parse().ok()).unwrap_or(1).max(1)
    }
}

/// That of `<?xml version="1.0" encoding="ISO-8859-1"?>`, unless it is Unicode's.
pub fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|own| own.output_encoding() != UTF_8)
}

/// An entity that only the file itself or some other defines is a gap.
fn referred_to(entity: &BytesRef) -> String {
    let usual = [("nbsp", " "), ("mdash", "—"), ("ndash", "–"), ("deg", "°"), ("prime", "′"), ("Prime", "″")];
    let named = resolve_xml_entity(entity).or_else(|| Some(usual.iter().find(|own| own.0 == &**entity)?.1));
    entity.resolve_char_ref().ok().flatten().map_or_else(|| named.unwrap_or(GAP).into(), String::from)
}

pub fn walk(text: &str, mut take: impl FnMut(Piece) -> Result<(), Error>) -> Result<(), Fault> {
    let (mut reader, mut depth) = (Reader::from_str(text), 0);
    reader.config_mut().expand_empty_elements = true;
    loop {
        let event = reader.read_event();
        let fault = |at: u64, cause: Error| Fault(Some(line_at(text, at as usize)), cause);
        let damaged = |error: quick_xml::Error| {
            let cause = format!("its XML is damaged here ({}); mend it", clip(&error.to_string(), 100));
            fault(reader.error_position(), invalid!("{cause}"))
        };
        let done = match event.map_err(damaged)? {
            Event::Start(_) if depth == DEEPEST => {
                Err(invalid!("its elements are nested deeper than the limit of {DEEPEST}; take its tables out"))
            }
            Event::Start(tag) => {
                depth += 1;
                take(Piece::Open(&Tag(tag)))
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                take(Piece::Close(tag.local_name().into_inner()))
            }
            Event::Text(text) => take(Piece::Text(&text)),
            Event::CData(text) => take(Piece::Text(&text)),
            Event::GeneralRef(entity) => take(Piece::Text(&referred_to(&entity))),
            Event::Eof if depth > 0 => Err("its XML is cut short; save it again".into()),
            Event::Eof => return Ok(()),
            _ => Ok(()),
        };
        done.map_err(|cause| fault(reader.buffer_position(), cause))?;
    }
}
