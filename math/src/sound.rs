//! The geometry of positional sound, as in OpenAL 1.1. It plays nothing: pass the results to a mixer.
//!
//! ```
//! use isoquat_math::Vec3;
//! use isoquat_math::sound::{DistanceModel, Doppler, Listener, Source};
//!
//! let car = Source { velocity: Vec3::NEG_X * 30.0, ..Source::at(Vec3::X * 4.0) };
//! let heard = Listener::default().hear(&car, DistanceModel::InverseClamped, Doppler::default());
//!
//! assert_eq!(heard.gain, 0.25);
//! assert_eq!(heard.direction, Vec3::X);
//! assert!((heard.pitch - 1.096).abs() < 1e-3);
//! ```

use crate::real::scalar;
use crate::{FloatExt, Matrix3, Real, Vector3};

/// The curve along which sound fades with distance `d`. A clamped model fades no more past `max_distance`.
///
/// ```
/// use isoquat_math::sound::{Attenuation, DistanceModel};
///
/// let attenuation = Attenuation { reference_distance: 1.0f32, max_distance: 4.0, rolloff: 1.0 };
/// assert_eq!(attenuation.gain(DistanceModel::Inverse, 8.0), 0.125);
/// assert_eq!(attenuation.gain(DistanceModel::InverseClamped, 8.0), 0.25);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum DistanceModel {
    /// No fading.
    None,
    /// `reference / (reference + rolloff * (d - reference))`.
    Inverse,
    /// [`Inverse`](Self::Inverse), clamped. This is OpenAL's default.
    #[default]
    InverseClamped,
    /// `1 - rolloff * (d - reference) / (max - reference)`. No fading unless `max` is above `reference`.
    Linear,
    /// [`Linear`](Self::Linear), clamped.
    LinearClamped,
    /// `(d / reference)` to the power `-rolloff`.
    Exponent,
    /// [`Exponent`](Self::Exponent), clamped.
    ExponentClamped,
}

/// How fast a source fades with distance. No field may be negative.
///
/// ```
/// use isoquat_math::sound::{Attenuation, DistanceModel};
///
/// let attenuation = Attenuation { reference_distance: 2.0f32, max_distance: 20.0, rolloff: 0.5 };
/// assert_eq!(attenuation.gain(DistanceModel::Inverse, 6.0), 0.5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Attenuation<T = f32> {
    /// The distance up to which the gain is 1. The default is 1.
    ///
    /// At 0 the inverse and exponent models do not fade.
    pub reference_distance: T,
    /// The distance at which a clamped model stops fading. The default is the largest number.
    pub max_distance: T,
    /// How steep the curve is. The default is 1, and 0 turns fading off.
    pub rolloff: T,
}

impl<T: Real> Attenuation<T> {
    /// The gain, in `[0, 1]`, at a finite distance. The `f32` error is at most 1e-6 for a roll-off up to 8.
    #[inline]
    pub fn gain(self, model: DistanceModel, distance: T) -> T {
        announce!("sound_gain"; model);
        use DistanceModel::*;
        let Self {
            reference_distance: reference,
            max_distance,
            rolloff,
        } = self;
        forbid!(
            reference.min(max_distance).min(rolloff).cmplt(T::ZERO),
            "Attenuation::gain",
            "the distances and the roll-off must not be negative"
        );
        let distance = match model {
            InverseClamped | LinearClamped | ExponentClamped => distance.min(max_distance),
            None | Inverse | Linear | Exponent => distance,
        };
        let fade = (distance - reference).max(T::ZERO) * rolloff;
        let gain = match model {
            None => T::ONE,
            Inverse | InverseClamped => reference / (reference + fade).max(T::MIN_POSITIVE),
            Linear | LinearClamped => {
                let range = (max_distance - reference).min(scalar::power_of_two!(126, 1022));
                let has_range = range.cmpge(T::MIN_POSITIVE);
                // A shader must not overflow, even where the result is clamped.
                let loss = fade.min(range) / T::select(has_range, range, T::ONE);
                name!(range, has_range, loss);
                T::select(has_range, (T::ONE - loss).max(T::ZERO), T::ONE)
            }
            Exponent | ExponentClamped => scalar::powf(
                reference / distance.max(reference).max(T::MIN_POSITIVE),
                rolloff,
            ),
        };
        name!(distance, fade, gain);
        let is_unfaded = match model {
            None | Linear | LinearClamped => fade.cmpeq(T::ZERO),
            _ => fade.cmpeq(T::ZERO) | reference.cmplt(T::MIN_POSITIVE),
        };
        T::select(is_unfaded, T::ONE, gain)
    }

    /// How far the curve of an unclamped model rises above 1, nearer than the reference distance.
    #[inline]
    fn boost(self, model: DistanceModel, distance: T) -> T {
        let (reference, rolloff) = (self.reference_distance, self.rolloff);
        let ratio = |numerator: T, divisor: T, otherwise: T| {
            let quotient = numerator / divisor.max(T::MIN_POSITIVE);
            T::select(divisor.cmpge(T::MIN_POSITIVE), quotient, otherwise)
        };
        let boost = match model {
            DistanceModel::Inverse => ratio(reference, reference.lerp(distance, rolloff), T::ONE),
            DistanceModel::Linear => {
                let rise = (reference - distance) * rolloff;
                T::ONE + ratio(rise, self.max_distance - reference, T::ZERO)
            }
            DistanceModel::Exponent => scalar::powf(ratio(reference, distance, T::ONE), rolloff),
            _ => T::ONE,
        };
        T::select(distance.cmplt(reference), boost.min(T::MAX), T::ONE)
    }
}

impl<T: Real> Default for Attenuation<T> {
    #[inline]
    fn default() -> Self {
        Self {
            reference_distance: T::ONE,
            max_distance: T::MAX,
            rolloff: T::ONE,
        }
    }
}

/// How a source fades away from its axis. The default is equally loud all round.
///
/// The angles are in radians, and span the whole cone, from one side to the other.
///
/// ```
/// use isoquat_math::{Vec3, sound::Cone};
///
/// let horn = Cone { inner_angle: 1.0, outer_angle: 2.0, outer_gain: 0.25 };
/// assert_eq!(horn.gain(Vec3::X, Vec3::X), 1.0);
/// assert_eq!(horn.gain(Vec3::X, Vec3::Y), 0.25);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Cone<T = f32> {
    /// Inside this cone the gain is 1.
    pub inner_angle: T,
    /// Outside both cones the gain is `outer_gain`. Between them it is linear in the angle.
    pub outer_angle: T,
    /// The gain behind the source, in `[0, 1]`.
    pub outer_gain: T,
}

impl<T: Real> Cone<T> {
    /// The gain of a source that faces `direction`, for a listener at the offset `to_listener`.
    ///
    /// Any lengths work, and the gain is 1 if either vector is zero. The `f32` error is at most 2e-6
    /// divided by the difference of the angles.
    #[inline]
    pub fn gain(self, direction: Vector3<T>, to_listener: Vector3<T>) -> T {
        announce!("sound_cone_gain");
        let past_inner =
            (direction.angle_between(to_listener) * T::TWO - self.inner_angle).max(T::ZERO);
        let width = (self.outer_angle - self.inner_angle).max(T::MIN_POSITIVE);
        let outside = past_inner.min(width) / width;
        name!(past_inner, width, outside);
        (T::ONE - outside) + self.outer_gain * outside
    }
}

impl<T: Real> Default for Cone<T> {
    #[inline]
    fn default() -> Self {
        Self {
            inner_angle: T::PI * T::TWO,
            outer_angle: T::PI * T::TWO,
            outer_gain: T::ZERO,
        }
    }
}

/// How motion shifts the pitch.
///
/// ```
/// use isoquat_math::{Vec3, sound::Doppler};
///
/// let doppler = Doppler { speed_of_sound: 300.0, factor: 1.0 };
/// assert_eq!(doppler.pitch(Vec3::X, Vec3::X * 150.0, Vec3::ZERO), 2.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Doppler<T = f32> {
    /// In the units of the velocities, and above zero. The default is 343.3, for metres a second in air.
    pub speed_of_sound: T,
    /// Multiplies the velocities. The default is 1, and 0 turns the shift off.
    pub factor: T,
}

impl<T: Real> Doppler<T> {
    /// The factor on a source's frequency, for a listener at the offset `to_listener`.
    ///
    /// It is 1 if the offset is zero, and 0 if the listener outruns the sound. A source counts as closing
    /// at no more than 99% of the speed of sound, so the result is finite. The relative `f32` error is
    /// at most 1e-6 while each speed, times `factor`, is up to half that of sound.
    #[inline]
    pub fn pitch(
        self,
        to_listener: Vector3<T>,
        source_velocity: Vector3<T>,
        listener_velocity: Vector3<T>,
    ) -> T {
        announce!("sound_doppler_pitch");
        let speed = self.speed_of_sound;
        forbid!(
            speed.cmple(T::ZERO),
            "Doppler::pitch",
            "the speed of sound must be above zero"
        );
        let along = to_listener.normalize_or_zero() * self.factor;
        let arriving = (speed - listener_velocity.dot(along)).max(T::ZERO);
        name!(along, arriving);
        arriving / (speed - source_velocity.dot(along)).max(speed * T::from_f64(0.01))
    }
}

impl<T: Real> Default for Doppler<T> {
    #[inline]
    fn default() -> Self {
        Self {
            speed_of_sound: T::from_f64(343.3),
            factor: T::ONE,
        }
    }
}

/// Something that makes a sound.
///
/// ```
/// use isoquat_math::{Vec3, sound::Source};
///
/// let speaker = Source { direction: Vec3::Z, ..Source::at(Vec3::Y) };
/// assert_eq!(speaker.velocity, Vec3::ZERO);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Source<T = f32> {
    /// Where it is.
    pub position: Vector3<T>,
    /// How it moves. This affects only the pitch.
    pub velocity: Vector3<T>,
    /// The axis of its cone, at any length. Zero is equally loud all round.
    pub direction: Vector3<T>,
    /// How it fades with distance.
    pub attenuation: Attenuation<T>,
    /// How it fades away from `direction`.
    pub cone: Cone<T>,
}

impl<T: Real> Source<T> {
    /// A source at rest, with no direction and the default attenuation.
    #[inline]
    pub fn at(position: Vector3<T>) -> Self {
        Self {
            position,
            velocity: Vector3::ZERO,
            direction: Vector3::ZERO,
            attenuation: Attenuation::default(),
            cone: Cone::default(),
        }
    }
}

/// The ears, in a right-handed world. The default rests at the origin and faces -z, with +y up.
///
/// ```
/// use isoquat_math::{Vec3, sound::Listener};
///
/// let listener = Listener { forward: Vec3::X, ..Listener::default() };
/// assert_eq!(listener.direction_to(Vec3::Z * 4.0), Vec3::X);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Listener<T = f32> {
    /// Where it is.
    pub position: Vector3<T>,
    /// How it moves. This affects only the pitch.
    pub velocity: Vector3<T>,
    /// The way it faces, at any length.
    pub forward: Vector3<T>,
    /// Towards the top of its head, as for [`Matrix4::look_to_rh`](crate::Matrix4::look_to_rh).
    pub up: Vector3<T>,
}

impl<T: Real> Listener<T> {
    /// The unit direction of `position` from the head: +x is right, +y is up and -z is ahead.
    ///
    /// It is zero at the listener's own position, which pans to the middle. The `f32` error is at most
    /// 1e-6 if `up` is at least 30° from the line of `forward`.
    #[inline]
    pub fn direction_to(&self, position: Vector3<T>) -> Vector3<T> {
        announce!("sound_direction_to");
        Matrix3::from_z_axis(-self.forward, self.up).transpose()
            * (position - self.position).normalize_or_zero()
    }

    /// How `source` sounds from here.
    #[inline]
    pub fn hear(&self, source: &Source<T>, model: DistanceModel, doppler: Doppler<T>) -> Heard<T> {
        let to_listener = self.position - source.position;
        let (attenuation, distance) = (source.attenuation, to_listener.hypot());
        let gain = attenuation.gain(model, distance)
            * attenuation.boost(model, distance)
            * source.cone.gain(source.direction, to_listener);
        Heard {
            gain: gain.min(T::ONE),
            pitch: doppler.pitch(to_listener, source.velocity, self.velocity),
            direction: self.direction_to(source.position),
        }
    }
}

impl<T: Real> Default for Listener<T> {
    #[inline]
    fn default() -> Self {
        Self {
            position: Vector3::ZERO,
            velocity: Vector3::ZERO,
            forward: Vector3::NEG_Z,
            up: Vector3::Y,
        }
    }
}

/// What a mixer needs to play one source.
///
/// ```
/// use isoquat_math::Vec3;
/// use isoquat_math::sound::{Listener, Source};
///
/// let heard = Listener::default().hear(&Source::at(Vec3::NEG_X), Default::default(), Default::default());
/// let right_share = (1.0 + heard.direction.x) / 2.0;
/// assert_eq!(right_share, 0.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Heard<T = f32> {
    /// The factor on the amplitude, in `[0, 1]`: [`Attenuation::gain`] times [`Cone::gain`].
    ///
    /// As in OpenAL Soft, it is the product that is capped at 1. Nearer than the reference distance, an
    /// unclamped model rises above 1, and so makes up for the cone.
    pub gain: T,
    /// The factor on the frequency, from [`Doppler::pitch`].
    pub pitch: T,
    /// Where the sound comes from, as in [`Listener::direction_to`]. Its `x` is the stereo pan.
    pub direction: Vector3<T>,
}
