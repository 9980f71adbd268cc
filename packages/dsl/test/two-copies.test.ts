// These tests load the sources; the built package is then a second copy, as two versions in one app are.
import * as other from "@plistkit/dsl";
import { expect, it } from "vitest";
import { expectSameTree } from "../../../test/support/compare.js";
import * as own from "../src/index.js";
import { faultOf } from "./faults.js";

it("the copies are distinct", () => {
  expect(other.PlistError).not.toBe(own.PlistError);
});

it("nodes are nodes to the other copy", () => {
  const node = other.toNode({ width: other.real(1), nothing: null });
  expect(own.toNode(node)).toBe(node);
  expectSameTree(own.merge(node, { width: 2 }), own.toNode({ width: own.real(2), nothing: null }));
  expect(own.toValue(own.toNode([other.toNode(null)]))).toEqual([null]);
});

it("builders are input to the other copy", () => {
  const built = own.array().dict(other.dict().key("a").real(1)).array(other.array()).build();
  expectSameTree(built, own.toNode([{ a: own.real(1) }, []]));
});

it("errors are instances of the other copy's class, and get their whole path", () => {
  const twice = other.dict({ k: 1 }).key("k").integer(2);
  expect(faultOf(() => twice.build())).toBeInstanceOf(other.PlistError);
  expect(faultOf(() => own.toNode({ outer: twice })).path).toEqual(["outer", "k"]);
});
