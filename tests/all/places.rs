//! Places, poles and stars.

use serde_json::Value;

use crate::support::{Home, json, logista, output, refusal, shows, words};

const SUN: &str = "calc sun --date 1590-03-01";
const STAR: &str = "calc star --date 1590-03-01";
const PLACES: &str =
    "name,longitude,latitude,note\nMönchsklause,8.87E,48.75,\"a cell, in the wood\"\nGraz,15e26,47n02,\n";
const STARS: &str = "name,system,longitude,latitude\nAlgol,prutenic,23,23\n61 Cygni,longomontanus,Aqu 29.5,52 N\n";

/// What a command prints, or its message, for the user whose folder this is.
fn run(home: &Home, line: &str) -> Result<String, String> {
    let done = logista(&words(line)).env("XDG_CONFIG_HOME", home.0.path()).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if done.status.success() { Ok(text(done.stdout)) } else { Err(text(done.stderr)) }
}

fn ask(home: &Home, line: &str) -> Value {
    serde_json::from_str(&run(home, &format!("{line} --format json")).unwrap()).unwrap()
}

fn keeping(file: &str, bytes: impl AsRef<[u8]>) -> Home {
    let home = Home::new();
    home.write(file, bytes);
    home
}

fn site(options: &str) -> Value {
    json(&format!("{SUN} {options}"))["site"].clone()
}

#[test]
fn the_homes_of_astronomers_lie_where_they_should() {
    for (town, north, east) in [
        ("Weil der Stadt", 48.75, 8.87),
        ("Graz", 47.07, 15.44),
        ("Kassel", 51.32, 9.5),
        ("Sagan", 51.62, 15.32),
        ("Lemvig", 56.55, 8.31),
        ("Much Hoole", 53.7, -2.81),
        ("Salamanca", 40.97, -5.66),
        ("Maragha", 37.39, 46.24),
        ("Peking", 39.91, 116.4),
    ] {
        let site = site(&format!("--system modern --place \"{town}\""));
        let (pole, hours) = (site["pole"].as_f64().unwrap(), site["meridian"].as_f64().unwrap());
        assert!((pole - north).abs() < 0.03 && (hours * 15.0 - east).abs() < 0.03, "{site}");
    }
}

#[test]
fn a_citation_says_whence_a_town_and_its_name_come() {
    for (town, note) in [
        ("Oxford", "The coordinates of Oxford, GB are from GeoNames (CC BY 4.0)."),
        ("Graetium", "The name \"Graetium\" for Graz is model-recalled."),
        ("Knutstorp", "The coordinates of Knutstorp, SE are model-recalled."),
        ("Halle", "The name may also mean \"Halle, BE\"."),
    ] {
        assert!(site(&format!("--place {town}"))["note"].as_str().unwrap().contains(note), "{town}");
    }
}

#[test]
fn a_shared_name_is_asked_about_and_the_answer_is_cited() {
    shows(&refusal(&format!("{SUN} --place Tripoli")), "choose \"Tripoli, LB\" or \"Tripoli, LY\"");
    assert_eq!(site("--place \"Tripoli (Libya)\"")["place"], "Tripoli, LY");
    // The Belgian town does not take the figures that Reinhold prints for the Saxon.
    assert_eq!(site("--place \"Halle, BE\"")["pole_from"], "modern");
    shows(&output("compare sun --date 1590-03-01 --place \"Halle, BE\""), "Halle, BE");
}

#[test]
fn any_name_is_taken_with_a_meridian_and_a_pole() {
    for name in ["Nowhere Abbey", "Brest"] {
        let named = site(&format!("--place \"{name}\" --meridian 8,87E --pole 48n45"));
        assert_eq!((&named["place"], &named["pole"]), (&name.into(), &48.75.into()));
        assert_eq!(named["meridian"], site("--meridian 8.87E")["meridian"]);
    }
    shows(&refusal(&format!("{SUN} --place Nowhere --pole 48")), "give its meridian and pole");
}

#[test]
fn a_new_name_with_a_meridian_alone_serves_only_where_no_pole_is_needed() {
    // Boston in Lincolnshire does not lend its pole to one across the ocean.
    for place in ["--place Nowhere --meridian 8.87E", "--place Boston --meridian 71W"] {
        shows(&output(&format!("{SUN} {place}")), "(typed), no pole");
        shows(&refusal(&format!("calc solar-eclipse --date 1590-03-01 {place}")), "has a meridian but no pole");
    }
}

#[test]
fn the_meridian_of_a_heading_is_read_back() {
    let sheet = output(&format!("{SUN} --place Ansbach"));
    let printed = sheet.lines().find_map(|line| line.strip_prefix("Ansbach: ")).unwrap();
    let (meridian, pole) = printed.split_once(", pole ").unwrap();
    let (typed, named) = (site(&format!("--meridian \"{meridian}\" --pole \"{pole}\"")), site("--place Ansbach"));
    assert_eq!((&typed["meridian"], &typed["pole"]), (&named["meridian"], &named["pole"]));
}

#[test]
fn own_places_are_read_however_they_were_saved() {
    let utf16: Vec<u8> = format!("\u{feff}{PLACES}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let right = site("--meridian 8.87E --pole 48.75");
    for (file, bytes) in [
        ("places.csv", PLACES.as_bytes()),
        ("places.csv", &utf16),
        ("places.csv", b"Meine Orte\r\n\r\nOrt;Breite;L\xe4nge\r\nM\xf6nchsklause;48,75;8,87\r\n;;\r\n"),
        ("places.txt", "\u{feff}# Mine\nPlace\tMeridian\tPole\tNote\nMönchsklause\t8°52'12\"E\t48;45\n".as_bytes()),
    ] {
        let own = ask(&keeping(file, bytes), &format!("{SUN} --place moenchsklause"))["site"].clone();
        assert_eq!((&own["meridian"], &own["pole"]), (&right["meridian"], &right["pole"]));
        shows(own["note"].as_str().unwrap(), &format!("Mönchsklause is the user's own place, from {file}."));
    }
}

#[test]
fn an_own_place_comes_before_a_town_but_not_before_a_place_of_the_books() {
    let home = keeping("places.csv", format!("{PLACES}Leipzig,12E,51,\n"));
    let sheet = |place: &str| run(&home, &format!("{SUN} --place \"{place}\"")).unwrap();
    shows(&sheet("Graz"), "(the user's own), pole 47;2 N (the user's own)");
    shows(&sheet("Graz, AT"), "pole 47;4 N (modern)");
    shows(&sheet("Leipzig"), "The name may also mean \"Leipzig, own\".");
    shows(&sheet("Leipzig, own"), "pole 51;0 N (the user's own)");
}

#[test]
fn a_fault_in_the_file_of_places_is_named_with_its_line() {
    for (rows, fault) in [
        ("Abbey,8,87,48,75", "line 3: it has 5 cells for 3 headings"),
        ("Abbey,8.87E,98", "line 3: pole: \"98\" is beyond 90°"),
        ("Abbey,-0:56,48", "line 3: meridian: \"-0:56\" reads as a time"),
        ("Abbey,8E,48\n\nabbey,9E,48", "line 5: name: \"abbey\" is on line 3 too"),
        ("Cell,8E,\"48\nAbbey,9E,48", "line 3: a quotation mark is not closed"),
    ] {
        let home = keeping("places.csv", format!("name,meridian,pole\n\n{rows}\n"));
        shows(&run(&home, &format!("{SUN} --place Abbey")).unwrap_err(), &format!("places.csv, {fault}"));
        assert!(run(&home, &format!("{SUN} --place Leipzig")).is_ok());
    }
    let headless = run(&keeping("places.csv", "Abbey,8E,48\n"), &format!("{SUN} --place Abbey"));
    shows(&headless.unwrap_err(), "line 1: no row has the headings name, longitude and latitude");
}

#[test]
fn an_own_star_stands_in_one_books_catalogue() {
    let home = keeping("stars.csv", STARS);
    let place = |options: &str| ask(&home, &format!("{STAR} {options}"))["result"].clone();
    assert_eq!(place("--star algol"), place("--star 23/23"));
    assert_eq!(place("--star \"Algol = 23 / 23 in prutenic\""), place("--star 23/23"));
    let second = "--system longomontanus-second --star";
    assert_eq!(place(&format!("{second} \"61 Cygni\"")), place(&format!("{second} 329,5/52")));
    for star in ["Algol", "Algol = 23 / 23 in prutenic"] {
        shows(&run(&home, &format!("{STAR} {second} \"{star}\"")).unwrap(), "Its modern place for 1601 stands in");
    }
    let nova = run(&home, &format!("{STAR} {second} \"Nova = 23 / 23 in prutenic\""));
    shows(&nova.unwrap_err(), "in the catalogue of prutenic");
    let shadowing = keeping("stars.csv", format!("{STARS}Spica,prutenic,170,-2\n"));
    shows(&run(&shadowing, &format!("{STAR} --star Algol")).unwrap_err(), "stars.csv, line 4: name: the book has");
}

#[test]
fn the_workbench_offers_the_towns_that_share_a_name() {
    let home = Home::new();
    let mut workbench = home.start();
    let screen = workbench.press("Enter Esc p Brest").screen();
    shows(&screen, "Brest, FR");
    shows(&screen, "Brest, BY");
    shows(&workbench.press("Enter").screen(), "Meridian 1h40m W, modern");
}
