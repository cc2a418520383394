//! The context owns a user's files: it sees an edit, and nothing outlives its use.

use std::{fs, sync::Arc};

use crate::{
    error::{Error, ErrorKind},
    held::Held,
    reckon::{Context, Input},
    system::Field,
};

#[test]
fn an_edit_is_seen_though_it_leaves_the_file_as_long_and_as_old() {
    let folder = tempfile::tempdir().unwrap();
    let (mut context, input) =
        (Context::in_folder(folder.path().into()), Input::default().with_all("subject=star|star=Algol|place=Abbey"));
    assert_eq!(input.question(&context).unwrap_err().field, Field::Place);
    for degrees in [11, 12] {
        fs::write(folder.path().join("places.csv"), format!("name,longitude,latitude\nAbbey,9E,{degrees}")).unwrap();
        fs::write(
            folder.path().join("stars.csv"),
            format!("name,system,longitude,latitude\nAlgol,prutenic,{degrees},0"),
        )
        .unwrap();
        assert!(context.refresh() && !context.refresh());
        let question = input.question(&context).unwrap();
        assert_eq!([question.site.pole.floor(), question.star().unwrap().longitude.0.floor()], [degrees; 2]);
    }
}

#[test]
fn a_witness_is_freed_with_its_last_worksheet_once_another_is_read() {
    let (folder, context) = (tempfile::tempdir().unwrap(), Context::default());
    let worked = |name: &str| {
        fs::write(
            folder.path().join(name),
            "anomaly,equation\n1,\"0;2,5\"\n2,\"0;4,10\"\n3,\"0;6,14\"\n4,\"0;8,18\"\n",
        )
        .unwrap();
        let witness = format!("longomontanus.sun={}", folder.path().join(name).display());
        Input::default()
            .with_all("system=longomontanus|subject=sun")
            .with(Field::Witness, witness)
            .worksheet(&context)
            .unwrap()
    };
    let first = worked("first.csv");
    let [Held::Shared(table)] = first.question.witnesses.all() else { panic!("it has one witness") };
    let (table, _second) = (Arc::downgrade(table), worked("second.csv"));
    assert!(table.upgrade().is_some());
    drop(first);
    assert!(table.upgrade().is_none());
}

#[test]
fn a_request_is_parsed_without_its_files_and_each_fault_has_its_kind() {
    let input = |options| Input::default().with_all(options);
    assert!(
        input("subject=star|star=Nothing|place=Nowhere|witness=prutenic.sun=none.csv")
            .request(&Default::default())
            .is_ok()
    );
    for (options, kind) in [
        ("date=Smarch", ErrorKind::Invalid),
        ("place=Nowhere", ErrorKind::UnknownName),
        ("system=argoli", ErrorKind::UnknownName),
        ("given=moon.nothing=1", ErrorKind::UnknownName),
        ("pole=91", ErrorKind::OutOfRange),
        ("date=10001-01-01", ErrorKind::OutOfRange),
        ("subject=lunar-eclipse|date=9999-12-31", ErrorKind::OutOfRange),
        ("system=tycho|subject=mars", ErrorKind::Unsupported),
        ("system=tycho|subject=return|body=saturn", ErrorKind::Unsupported),
        ("witness=prutenic.sun=none.csv", ErrorKind::MissingFile),
        ("witness=prutenic.sun=Cargo.lock", ErrorKind::BadFile),
    ] {
        assert_eq!(Error::from(input(options).worksheet(&Context::default()).unwrap_err()).kind, kind, "{options}");
    }
}

#[test]
fn a_body_that_a_system_lacks_has_no_longitude() {
    let question = Input::default().with_all("system=tycho").question(&Context::default()).unwrap();
    let refusal = question.longitude_of(&crate::subject::MARS, question.moment).unwrap_err();
    assert_eq!(refusal.cause.kind, ErrorKind::Unsupported);
}
