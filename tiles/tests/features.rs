//! The optional features. Each module runs when its feature is on.

#[cfg(feature = "serde")]
mod serde {
    use std::fmt::Debug;

    use isoquat_tiles::*;
    use serde::{Serialize, de::DeserializeOwned};
    use serde_json::{Value, from_value, json, to_value};

    fn assert_stored_as<T: Serialize + DeserializeOwned + PartialEq + Debug>(
        value: T,
        form: Value,
    ) {
        assert_eq!(to_value(&value).unwrap(), form);
        assert_eq!(from_value::<T>(form).unwrap(), value);
    }

    fn assert_refused<T: DeserializeOwned + Debug>(form: Value, cause: &str) {
        let error = from_value::<T>(form).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }

    fn layout(half_width: u32, row_step: u32, slant: u32) -> Value {
        json!({"half_width": half_width, "row_step": row_step, "slant": slant, "stagger": "OddRows", "origin": [0, 0]})
    }

    fn float_layout(half_width: f32, slant: f32) -> Value {
        json!({"half_width": half_width, "row_step": 0.5, "slant": slant, "flat": false, "origin": [0.0, 0.0]})
    }

    fn area(rows: u32) -> Value {
        json!({"cols": 3, "rows": rows, "stagger": "OddRows", "origin": {"col": 0, "row": 0}, "wrap": "Both"})
    }

    #[test]
    fn stored_forms_are_stable() {
        let hex = Hex::new(1, -3);
        assert_stored_as(hex.to_cube(), json!({"q": 1, "r": -3, "s": 2}));
        assert_stored_as(
            hex.to_doubled(Orientation::Pointy),
            json!({"col": -1, "row": -3}),
        );
        assert_stored_as(
            HexEdge::new(hex, HexDir::West),
            json!({"cell": {"q": 0, "r": -3}, "dir": "East"}),
        );
        assert_stored_as(
            HexCorner::new(hex, HexDir::East),
            json!({"cell": {"q": 1, "r": -3}, "dir": "East"}),
        );
        assert_stored_as(
            Pose::new(Iso::new(4, 5), IsoDir::North),
            json!({"cell": {"x": 4, "y": 5}, "facing": "North"}),
        );
        assert_stored_as(
            HexLayout::new(40, 40, 20, Stagger::OddRows).unwrap(),
            layout(40, 60, 20),
        );
        assert_stored_as(
            IsoLayout::pixel_art(40, 21, Stagger::OddRows).unwrap(),
            layout(40, 22, 20),
        );
        assert_stored_as(
            IsoLayout::isometric(33, 17, 5).unwrap(),
            json!({"half_width": 33, "row_step": 17, "slant": 32_768 + 17, "stagger": "None", "origin": [131, 0]}),
        );
        assert_stored_as(
            SquareLayout::new(16, 12)
                .and_then(|layout| layout.translated(Pixel::new(3, -4)))
                .unwrap(),
            json!({"width": 16, "height": 12, "origin": {"x": 3, "y": -4}}),
        );
        assert_stored_as(FloatLayout::iso(2.0, 1.0).unwrap(), float_layout(1.0, 1.0));
        assert_stored_as(
            Area::<Hex>::new(3, 2, Stagger::OddRows)
                .unwrap()
                .with_wrap(Wrap::Both)
                .unwrap(),
            area(2),
        );
    }

    #[test]
    fn reading_checks_invariants() {
        assert_refused::<Cube>(json!({"q": 1, "r": 1, "s": 1}), "sum to zero");
        assert_refused::<Doubled>(json!({"col": 1, "row": 2}), "even sum");
        assert_refused::<HexEdge>(
            json!({"cell": {"q": i32::MIN, "r": 0}, "dir": "West"}),
            "coordinate range",
        );
        assert_refused::<HexLayout>(layout(0, 60, 20), "impossible");
        assert_refused::<IsoLayout>(layout(40, 60, 20), "impossible");
        assert_refused::<FloatLayout<Iso>>(float_layout(0.0, 1.0), "positive");
        assert_refused::<Area<Hex>>(area(0), "3x0");
        assert_refused::<Area<Hex>>(area(3), "even number");
    }
}

#[cfg(feature = "bytemuck")]
mod bytemuck {
    use bytemuck::{cast, cast_slice_mut, checked::try_cast};
    use isoquat_tiles::*;

    #[test]
    fn values_are_their_fields_and_directions_are_checked() {
        assert_eq!(cast::<_, [i32; 2]>(Hex::new(1, -2)), [1, -2]);
        assert_eq!(cast::<_, Rect>([1, 2, 3, 4]), Rect::new(1, 2, 3, 4));
        assert_eq!(try_cast(7_u8), Ok(IsoDir::NorthEast));
        assert!(try_cast::<u8, HexDir>(6).is_err());
    }

    #[test]
    fn any_memory_serves_as_scratch() {
        let search = Search::new(Area::around(Hex::ZERO, 3).unwrap());
        for fill in (0..60).map(|n| n * 0x1_0000_0001).chain([u64::MAX]) {
            let mut memory = [fill; 2 * 49];
            let reach = search
                .reach(cast_slice_mut(&mut memory), Hex::ZERO, 3, |_| Some(1))
                .unwrap();
            assert_eq!(reach.iter().len(), 37);
            assert!(
                reach
                    .iter()
                    .all(|(cell, cost)| cost == cell.distance(Hex::ZERO))
            );
        }
    }
}

#[cfg(feature = "glam")]
#[test]
fn glam_vectors_convert() {
    use glam::{IVec2, Vec2};
    use isoquat_tiles::*;

    assert_eq!(Hex::from(IVec2::new(1, -2)), Hex::new(1, -2));
    assert_eq!(IVec2::from(Offset::new(3, 4)), IVec2::new(3, 4));
    assert_eq!(Vec2::from(Pixel::new(3, -4)), Vec2::new(3.0, -4.0));
    assert_eq!(
        FloatLayout::iso(2.0, 1.0)
            .unwrap()
            .pick(Vec2::new(1.0, 0.5)),
        Iso::new(1, 0)
    );
}

#[cfg(feature = "mint")]
#[test]
fn mint_vectors_convert() {
    use isoquat_tiles::*;
    use mint::{Point2, Vector2};

    assert_eq!(Iso::from(Vector2 { x: 1, y: -2 }), Iso::new(1, -2));
    assert_eq!(Point2::from(Pixel::new(3, 4)), Point2 { x: 3, y: 4 });
    assert_eq!(
        FloatLayout::iso(2.0, 1.0)
            .unwrap()
            .pick(Point2 { x: 1.0, y: 0.5 }),
        Iso::new(1, 0)
    );
}

// Logging needs a target's linker script and transport, so this is checked by compiling it.
#[cfg(feature = "defmt")]
const _: () = {
    use isoquat_tiles::*;

    const fn can_be_logged<T: defmt::Format>() {}
    can_be_logged::<(
        Hex,
        Iso,
        Offset,
        Cube,
        Doubled,
        HexEdge,
        HexCorner,
        Pixel,
        Rect,
        Face,
    )>();
    can_be_logged::<(
        Pose<Hex>,
        Step<Iso>,
        HexTurn,
        IsoTurn,
        Area<Hex>,
        Search<Iso>,
    )>();
    can_be_logged::<(HexLayout, FloatLayout<Iso>, Error, SearchError)>();
    can_be_logged::<(SquareLayout, View<Hex>, Plot<Iso>, Sight)>();
};

#[cfg(feature = "arbitrary")]
#[test]
fn arbitrary_values_are_valid_and_varied() {
    use std::collections::HashSet;

    use arbitrary::Unstructured;
    use isoquat_tiles::*;

    let (mut rng, mut staggers) = (fastrand::Rng::with_seed(1), HashSet::new());
    for length in (0..128).cycle().take(2000) {
        let bytes: Vec<u8> = (0..length).map(|_| rng.u8(..)).collect();
        let (layout, pixel, pose, area, _): (IsoLayout, Pixel, Pose<Hex>, Area<Iso>, HexLayout) =
            Unstructured::new(&bytes).arbitrary().unwrap();
        assert!(pose.cell.is_in_range() && layout.checked_pick(pixel).is_some());
        assert!(area.cell_count() <= 64 * 64 && area.cells().take(9).all(Iso::is_in_range));
        staggers.insert(area.stagger());
    }
    assert_eq!(staggers.len(), Stagger::ALL.len());
}

#[cfg(feature = "proptest")]
#[test]
fn strategies_cover_their_ranges_and_stay_inside() {
    use std::{collections::HashSet, hash::Hash};

    use isoquat_tiles::*;
    use proptest::{prelude::Strategy, strategy::ValueTree, test_runner::TestRunner};

    fn draw<T: Eq + Hash>(strategy: impl Strategy<Value = T>) -> HashSet<T> {
        let mut runner = TestRunner::deterministic();
        (0..1000)
            .map(|_| strategy.new_tree(&mut runner).unwrap().current())
            .collect()
    }
    let center = Hex::new(9, -4);
    assert_eq!(
        draw(strategy::cell_within(center, 3)),
        center.range(3).collect()
    );
    assert_eq!(draw(strategy::direction()), HexDir::ALL.into());
    assert_eq!(draw(strategy::turn::<IsoDir>()), IsoTurn::ALL.into());
    assert_eq!(draw(strategy::stagger()), Stagger::ALL.into());
    assert!(draw(strategy::cell::<Iso>()).contains(&Iso::new(MAX_COORD, -MAX_COORD)));
    assert!(
        draw(strategy::pose::<Iso>())
            .iter()
            .all(|pose| pose.cell.is_in_range())
    );
    assert!(draw(strategy::pixel()).into_iter().all(Pixel::is_in_range));
}

#[cfg(all(feature = "wgsl", feature = "bytemuck"))]
#[test]
fn layout_params_match_their_shader_struct() {
    use isoquat_tiles::*;

    let params =
        wgsl::LayoutParams::new(&HexLayout::new(64, 32, 16, Stagger::EvenColumns).unwrap());
    assert_eq!(
        ::bytemuck::cast::<_, [i32; 8]>(params),
        [32, 80, 48, 1, 0, 32, 3, 0]
    );
}
