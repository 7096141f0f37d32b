//! A frame of animation: for each character, blend two poses, walk the joints, make the palette, and cull.
//!
//! Each side keeps the poses and the palette in the order that suits it. isoquat has a character in each
//! lane, and so takes one joint of every character at a time. glam takes one character at a time.

use std::hint::black_box;

use glam::{Affine3A, Vec3A};
use isoquat_math::batch::{self, Pack};
use isoquat_math::{
    Affine, Affine3, Clip, Frustum, Mat4, Quat, Quaternion, Real, Sphere, Vec3, Vector3,
};

use crate::inputs::{Inputs, ToGlam, packed};
use crate::race::Race;
use crate::timer::Timer;

const JOINTS: usize = 60;
const RADIUS: f32 = 1.5;

/// A rotation and a translation.
type Rigid = (Quat, Vec3);

struct Scene {
    /// Place 0 is the character itself, and place `j + 1` is joint `j`.
    parents: [usize; JOINTS],
    inverse_binds: [Rigid; JOINTS],
    characters: Vec<Character>,
    frustum: Frustum,
}

#[derive(Clone, Copy)]
struct Character {
    root: Rigid,
    blend: f32,
    poses: [[Rigid; JOINTS]; 2],
}

pub fn benchmarks(timer: &Timer) {
    if !timer.runs_family("frame") {
        return;
    }
    let count = 200;
    let mut inputs = Inputs::new(count);
    let pose = |inputs: &mut Inputs| [(); JOINTS].map(|()| (inputs.quat(), inputs.point() * 0.02));
    let view = Mat4::look_at_rh(Vec3::new(3.0, 2.0, 11.0), Vec3::ZERO, Vec3::Y);
    let projection = Mat4::perspective(1.0, 1.5, 0.1, 100.0, Clip::WEBGPU);
    let scene = black_box(Scene {
        // Chains of five joints, each of which hangs from an earlier joint.
        parents: std::array::from_fn(|joint| if joint % 5 == 0 { joint / 2 } else { joint }),
        inverse_binds: pose(&mut inputs),
        characters: inputs.list(|inputs| Character {
            root: (inputs.quat(), inputs.point()),
            blend: inputs.fraction(),
            poses: [pose(inputs), pose(inputs)],
        }),
        frustum: Frustum::from_matrix(&(projection * view), Clip::WEBGPU),
    });

    let mut race = Race::new(timer, "frame", "characters", count * JOINTS);
    let mut masks = [(); 3].map(|()| vec![0; count.div_ceil(64)]);
    let [ours, by_quats, by_matrices] = &mut masks;
    let mut crowd = Crowd::new(&scene);
    let mut palette = vec![Affine3::IDENTITY; count * JOINTS];
    race.enter_unchecked("isoquat", &mut || {
        crowd.frame(&scene, black_box(&mut palette), ours)
    });
    let by_character = (0..count * JOINTS).map(|at| palette[at % JOINTS * count + at / JOINTS]);
    race.check("isoquat", &Vec::from_iter(by_character));

    let theirs = GlamScene::new(&scene);
    race.enter("glam", |palette| theirs.frame_by_quats(palette, by_quats));
    race.enter("glam_matrices", |palette| {
        theirs.frame_by_matrices(palette, by_matrices)
    });
    assert!(ours == by_quats && ours == by_matrices);
}

/// A rotation and a translation of each character.
#[derive(Clone)]
struct Column(Vec<Pack<Quat>>, Vec<Pack<Vec3>>);

struct Crowd {
    blends: Vec<Pack<f32>>,
    poses: [[Column; JOINTS]; 2],
    world: Vec<Column>,
}

#[inline(always)]
#[allow(clippy::too_many_arguments, reason = "each is a slice")]
fn joint<T: Real>(
    parent_turn: Quaternion<T>,
    parent_place: Vector3<T>,
    from_turn: Quaternion<T>,
    from_place: Vector3<T>,
    to_turn: Quaternion<T>,
    to_place: Vector3<T>,
    blend: T,
) -> (Quaternion<T>, Vector3<T>) {
    (
        parent_turn * from_turn.nlerp(to_turn, blend),
        parent_place + parent_turn * from_place.lerp(to_place, blend),
    )
}

#[inline(always)]
fn skin<T: Real>(
    turn: Quaternion<T>,
    place: Vector3<T>,
    bind_turn: Quaternion<T>,
    bind_place: Vector3<T>,
) -> Affine<T> {
    Affine::from_rotation_translation(turn * bind_turn, place + turn * bind_place)
}

#[inline(always)]
fn is_visible<T: Real>(frustum: &Frustum<T>, center: Vector3<T>) -> T::Mask {
    frustum.intersects_sphere(Sphere::new(center, T::from_f32(RADIUS)))
}

impl Crowd {
    fn new(scene: &Scene) -> Self {
        let column = |part: &dyn Fn(&Character) -> Rigid| {
            let (turns, places): (Vec<_>, Vec<_>) = scene.characters.iter().map(part).unzip();
            Column(packed(&turns), packed(&places))
        };
        Self {
            blends: packed(&Vec::from_iter(
                scene.characters.iter().map(|each| each.blend),
            )),
            poses: [0, 1]
                .map(|pose| std::array::from_fn(|joint| column(&|each| each.poses[pose][joint]))),
            world: vec![column(&|each| each.root); JOINTS + 1],
        }
    }

    #[inline(never)]
    fn frame(&mut self, scene: &Scene, palette: &mut [Affine3], visible: &mut [u64]) {
        for (index, row) in palette.chunks_mut(scene.characters.len()).enumerate() {
            let (done, rest) = self.world.split_at_mut(index + 1);
            let (parent, own) = (&done[scene.parents[index]], &mut rest[0]);
            let (from, to) = (&self.poses[0][index], &self.poses[1][index]);
            batch::map!(joint(&parent.0, &parent.1, &from.0, &from.1, &to.0, &to.1, &self.blends)
                => (&mut own.0, &mut own.1));
            let (bind_turn, bind_place) = scene.inverse_binds[index];
            batch::map!(skin(&own.0, &own.1, bind_turn, bind_place) => row);
        }
        batch::map!(is_visible(&scene.frustum, &self.world[1].1) => visible);
    }
}

type GlamRigid = (glam::Quat, Vec3A);

struct GlamScene {
    parents: [usize; JOINTS],
    inverse_binds: [GlamRigid; JOINTS],
    inverse_bind_matrices: [Affine3A; JOINTS],
    characters: Vec<(GlamRigid, f32, [[GlamRigid; JOINTS]; 2])>,
    planes: [glam::Vec4; 6],
}

#[inline(always)]
fn matrix((turn, place): GlamRigid) -> Affine3A {
    Affine3A {
        matrix3: glam::Mat3A::from_quat(turn),
        translation: place,
    }
}

impl GlamScene {
    fn new(scene: &Scene) -> Self {
        let rigid = |(turn, place): Rigid| (turn.to_glam(), Vec3A::from(place.to_glam()));
        let character = |each: &Character| {
            (
                rigid(each.root),
                each.blend,
                each.poses.map(|pose| pose.map(rigid)),
            )
        };
        Self {
            parents: scene.parents,
            inverse_binds: scene.inverse_binds.map(rigid),
            inverse_bind_matrices: scene.inverse_binds.map(rigid).map(matrix),
            characters: scene.characters.iter().map(character).collect(),
            planes: scene.frustum.planes.map(|plane| plane.to_vec4().to_glam()),
        }
    }

    #[inline(never)]
    fn frame_by_quats(&self, palette: &mut [Affine3A], visible: &mut [u64]) {
        let then = |a: GlamRigid, b: GlamRigid| (a.0 * b.0, a.1 + a.0 * b.1);
        let skin = |world, joint: usize| matrix(then(world, self.inverse_binds[joint]));
        self.frame(palette, visible, |rigid| rigid, then, skin, |world| world.1);
    }

    #[inline(never)]
    fn frame_by_matrices(&self, palette: &mut [Affine3A], visible: &mut [u64]) {
        let skin = |world, joint: usize| world * self.inverse_bind_matrices[joint];
        self.frame(
            palette,
            visible,
            matrix,
            |a, b| a * b,
            skin,
            |world| world.translation,
        );
    }

    /// Short loops let the CPU overlap more joints than one long loop does.
    #[inline(always)]
    fn frame<W: Copy>(
        &self,
        palette: &mut [Affine3A],
        visible: &mut [u64],
        convert: impl Fn(GlamRigid) -> W,
        then: impl Fn(W, W) -> W,
        skin: impl Fn(W, usize) -> Affine3A,
        place: impl Fn(W) -> Vec3A,
    ) {
        visible.fill(0);
        let mut world = [convert(self.inverse_binds[0]); JOINTS + 1];
        let palettes = palette.as_chunks_mut::<JOINTS>().0;
        for (index, ((root, blend, [from, to]), palette)) in
            self.characters.iter().zip(palettes).enumerate()
        {
            world[0] = convert(*root);
            for (local, (from, to)) in world[1..].iter_mut().zip(from.iter().zip(to)) {
                *local = convert((from.0.lerp(to.0, *blend), from.1.lerp(to.1, *blend)));
            }
            for (joint, &parent) in self.parents.iter().enumerate() {
                world[joint + 1] = then(world[parent], world[joint + 1]);
            }
            for (joint, out) in palette.iter_mut().enumerate() {
                *out = skin(world[joint + 1], joint);
            }
            let center = place(world[1]).extend(1.0);
            let is_visible = self.planes.iter().all(|plane| plane.dot(center) >= -RADIUS);
            visible[index / 64] |= u64::from(is_visible) << (index % 64);
        }
    }
}
