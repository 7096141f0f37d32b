//! Areas, wrapping and typed views.

use fastrand::Rng;
use isoquat_tiles::{Area, Error, Hex, MAX_COORD, Offset, Stagger, TileMap, TileMapMut, Wrap};

use crate::grid::{Grid, extremes, random_area, random_pair, square};

on_both_grids!(
    cells_are_stored_row_by_row_and_wrap,
    wrapped_distance_is_the_least_over_all_copies,
    chunks_tile_the_plane,
);

fn wraps<C: Grid>(area: &Area<C>) -> [bool; 2] {
    [Wrap::Columns, Wrap::Rows].map(|axis| [axis, Wrap::Both].contains(&area.wrapping()))
}

fn chunks_tile_the_plane<C: Grid>() {
    let rng = &mut Rng::with_seed(22);
    for _ in 0..100 {
        let area = random_area::<C>(rng, 6);
        let (cols, rows, origin) = (area.cols() as i32, area.rows() as i32, area.origin());
        for cell in square::<C>(9).chain(extremes()) {
            let at = cell.to_offset(area.stagger());
            let (col, row) = (at.col - origin.col, at.row - origin.row);
            let (chunk, index) = area.chunk_of(cell);
            assert_eq!(
                chunk,
                Offset::new(col.div_euclid(cols), row.div_euclid(rows))
            );
            assert_eq!(
                index as i32,
                row.rem_euclid(rows) * cols + col.rem_euclid(cols)
            );
            if cell.steps() < 99 {
                let cells = area.chunk(chunk).unwrap();
                assert_eq!(
                    (cells.cell_at(index), cells.wrapping()),
                    (Some(cell), Wrap::None)
                );
            }
        }
        assert_eq!(
            area.chunk(Offset::new(i32::MAX, 0)),
            Err(Error::CoordinateRange)
        );
    }
}

fn cells_are_stored_row_by_row_and_wrap<C: Grid>() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..200 {
        let area = random_area::<C>(rng, 6);
        let (cols, rows, origin) = (area.cols() as i32, area.rows() as i32, area.origin());
        let numbers: Vec<usize> = (0..40).collect();
        let map = TileMap::new(area, &numbers).unwrap();
        for cell in square::<C>(12).chain(extremes()) {
            let at = cell.to_offset(area.stagger());
            let place = |index: i32, size: i32, wraps: bool| {
                (wraps || (0..size).contains(&index)).then(|| index.rem_euclid(size))
            };
            let [cols_wrap, rows_wrap] = wraps(&area);
            let place = place(at.col - origin.col, cols, cols_wrap).zip(place(
                at.row - origin.row,
                rows,
                rows_wrap,
            ));
            let index = place.map(|(col, row)| (row * cols + col) as usize);
            let wrapped = place.map(|(col, row)| {
                C::from_offset(
                    Offset::new(origin.col + col, origin.row + row),
                    area.stagger(),
                )
            });
            assert_eq!(
                (area.index_of(cell), map.get(cell).copied()),
                (index, index)
            );
            assert_eq!(
                (area.wrap(cell), index.and_then(|index| area.cell_at(index))),
                (wrapped, wrapped)
            );
        }
        assert!(
            map.iter()
                .all(|(cell, &index)| area.index_of(cell) == Some(index))
        );
        assert_eq!(
            (map.iter().len(), area.cell_at(area.cell_count())),
            ((cols * rows) as usize, None)
        );
        assert!(!area.contains([i32::MIN, i32::MAX].into()));
    }
}

fn wrapped_distance_is_the_least_over_all_copies<C: Grid>() {
    let rng = &mut Rng::with_seed(8);
    for _ in 0..2000 {
        let area = random_area::<C>(rng, 8);
        let (from, to): (C, C) = (random_pair(rng, 3), random_pair(rng, 3));
        let ([cols_wrap, rows_wrap], at) = (wraps(&area), to.to_offset(area.stagger()));
        let copies = square::<Offset>(12).map(|laps| {
            let col = at.col + laps.col * area.cols() as i32 * i32::from(cols_wrap);
            let row = at.row + laps.row * area.rows() as i32 * i32::from(rows_wrap);
            C::from_offset(Offset::new(col, row), area.stagger())
        });
        assert_eq!(
            Some(area.distance(from, to)),
            copies.map(|copy| (copy - from).steps()).min()
        );
        assert_eq!(area.wrap(area.nearest_copy(from, to)), area.wrap(to));
    }
    for stagger in Stagger::ALL {
        let torus = Area::<C>::new(2, 2, stagger)
            .unwrap()
            .with_wrap(Wrap::Both)
            .unwrap();
        assert!(extremes::<C>().all(|corner| torus.distance(corner, -corner) <= 1));
    }
}

#[test]
fn a_mutable_view_writes_through() {
    let mut tiles = [0; 7];
    let mut map = TileMapMut::new(Area::new(2, 3, Stagger::OddRows).unwrap(), &mut tiles).unwrap();
    map.iter_mut()
        .for_each(|(cell, tile): (Hex, _)| *tile = cell.q);
    map[Hex::new(0, 1)] = 9;
    assert_eq!(map.get_mut(Hex::new(1, 2)), None);
    assert_eq!(tiles, [0, 1, 9, 1, -1, 0, 0]);
}

#[test]
#[should_panic(expected = "Hex { q: 1, r: 0 } is outside the map")]
fn indexing_outside_names_the_cell() {
    TileMap::new(Area::new(1, 1, Stagger::None).unwrap(), &[()]).unwrap()[Hex::new(1, 0)]
}

#[test]
fn impossible_areas_are_refused() {
    let area = |cols, rows| Area::<Hex>::new(cols, rows, Stagger::OddRows);
    for (cols, rows) in [(0, 4), (4, 0), (1 << 14, (1 << 14) + 1), (1 << 16, 1 << 16)] {
        assert_eq!(area(cols, rows), Err(Error::AreaSize { cols, rows }));
    }
    let small = area(4, 3).unwrap();
    assert_eq!(small.with_wrap(Wrap::Both), Err(Error::OddWrap));
    assert_eq!(
        small.with_origin(Offset::new(MAX_COORD - 2, 0)),
        Err(Error::CoordinateRange)
    );
    assert_eq!(
        Area::around(Hex::new(i32::MIN, 0), 1),
        Err(Error::CoordinateRange)
    );
    assert_eq!(
        TileMap::new(small, &[0; 11]).err(),
        Some(Error::BufferTooSmall {
            needed: 12,
            given: 11
        })
    );
}
