/** The format asks for just these first lines, single quotes and all. */
export const HEADER: string[] = ["<?xml version='1.0'?>", "<!DOCTYPE extension SYSTEM 'easyExtension.dtd'>"]
