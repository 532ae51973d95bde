//! Finds the nearest of many triangles.
//!
//! The triangles are halved at the median of their widest axis, and the halves again. The bounds of
//! the halves are kept as in a binary heap, so that the children of node `n` are `2n` and `2n + 1`.

use glam::Vec3A;

use crate::triangle::{Triangle, bounds_of, distance_squared};

const LEAF_TRIANGLES: usize = 4;
/// No more triangles than this are searched faster than they are sorted.
const UNSORTED_TRIANGLES: usize = 48;

pub(crate) struct Tree<'t> {
    pub(crate) triangles: &'t [Triangle],
    /// Indices of the triangles, in the order of the leaves.
    order: Vec<u32>,
    /// Empty if the triangles are not sorted.
    bounds: Vec<[Vec3A; 2]>,
}

/// A search for the triangle that is nearest to a point.
pub(crate) struct Search {
    pub(crate) point: Vec3A,
    /// The search ends at a triangle whose squared distance is less.
    pub(crate) near_enough: f32,
    /// The nearest so far.
    pub(crate) index: usize,
    pub(crate) distance_squared: f32,
    /// How many triangles have been looked at.
    pub(crate) steps: usize,
}

impl Search {
    fn can_gain_in(&self, bounds: [Vec3A; 2]) -> bool {
        self.distance_squared > self.near_enough
            && distance_squared(bounds, self.point) < self.distance_squared
    }
}

impl<'t> Tree<'t> {
    pub(crate) fn of(triangles: &'t [Triangle]) -> Self {
        let mut order: Vec<u32> = (0..triangles.len() as u32).collect();
        let mut bounds = Vec::new();
        if triangles.len() > UNSORTED_TRIANGLES {
            let leaves = triangles.len().div_ceil(LEAF_TRIANGLES).next_power_of_two();
            bounds.resize(2 * leaves, [Vec3A::ZERO; 2]);
            sort(triangles, &mut order, 1, &mut bounds);
        }
        Self { triangles, order, bounds }
    }

    pub(crate) fn search(&self, search: &mut Search) {
        self.search_node(1, &self.order, search);
    }

    fn search_node(&self, node: usize, order: &[u32], search: &mut Search) {
        if self.bounds.is_empty() || order.len() <= LEAF_TRIANGLES {
            self.search_leaf(order, search);
            return;
        }
        let (first, second) = order.split_at(order.len() / 2);
        let mut children = [(2 * node, first), (2 * node + 1, second)];
        let distance = |child: usize| distance_squared(self.bounds[child], search.point);
        if distance(2 * node + 1) < distance(2 * node) {
            children.swap(0, 1);
        }
        for (child, order) in children {
            if search.can_gain_in(self.bounds[child]) {
                self.search_node(child, order, search);
            }
        }
    }

    fn search_leaf(&self, order: &[u32], search: &mut Search) {
        search.steps += order.len();
        for &index in order {
            let triangle = &self.triangles[index as usize];
            if !search.can_gain_in(triangle.bounds()) {
                continue;
            }
            let distance_squared = triangle.distance_squared(search.point);
            if distance_squared < search.distance_squared {
                search.distance_squared = distance_squared;
                search.index = index as usize;
            }
        }
    }
}

fn sort(triangles: &[Triangle], order: &mut [u32], node: usize, bounds: &mut [[Vec3A; 2]]) {
    let [low, high] = bounds_of(order.iter().map(|&index| &triangles[index as usize]));
    bounds[node] = [low, high];
    if order.len() <= LEAF_TRIANGLES {
        return;
    }
    let size = high - low;
    let axis = (0..3).find(|&axis| size[axis] == size.max_element()).unwrap_or(0);
    let coordinate = |index: &u32| triangles[*index as usize].centre()[axis];
    let middle = order.len() / 2;
    order.select_nth_unstable_by(middle, |a, b| coordinate(a).total_cmp(&coordinate(b)));
    let (first, second) = order.split_at_mut(middle);
    sort(triangles, first, 2 * node, bounds);
    sort(triangles, second, 2 * node + 1, bounds);
}
